import type { TouchType } from '../../../core/input/input-event.ts';
import type { Point } from '../../../core/math/point.ts';
import type { Undo } from '../undo.ts';
import type { Emit } from './input-queue.ts';

/** Where in the world an event on the canvas lies, and whether that is in the picture and not in a bar beside it. */
export type Locate = (event: MouseEvent) => Point & { readonly isInView: boolean };

/** The bit in `buttons` for each value of `button`. */
const BUTTON_BITS = [1, 4, 2];

/** Fingers, pens and the mouse, whose main button is a finger too. Whatever goes down comes up again. */
export class Pointers {
  readonly #canvas: HTMLElement;
  readonly #locate: Locate;
  readonly #emit: Emit;
  /** By `pointerId`, which browsers count up without end. The game gets the least id that is free. */
  readonly #fingers = new Map<number, Point & { readonly id: number }>();
  readonly #buttons = new Set<number>();
  #mouse: Point = { x: 0, y: 0 };

  constructor(canvas: HTMLElement, locate: Locate, emit: Emit, undo: Undo) {
    this.#canvas = canvas;
    this.#locate = locate;
    this.#emit = emit;
    for (const type of ['pointerdown', 'pointermove', 'pointerup'] as const) {
      undo.listen(canvas, type, (event) => this.#handle(event));
    }
    for (const type of ['pointercancel', 'lostpointercapture'] as const) {
      undo.listen(canvas, type, (event) => this.#lose(event));
    }
    undo.listen(canvas, 'contextmenu', (event) => event.preventDefault());
  }

  releaseAll(): void {
    for (const pointerId of this.#fingers.keys()) this.#cancel(pointerId);
    this.#releaseButtons();
  }

  #handle(event: PointerEvent): void {
    const { isInView, ...point } = this.#locate(event);
    if (event.type === 'pointerdown') this.#capture(event);
    if (event.pointerType === 'mouse') this.#handleMouse(event, point, isInView);
    else if (event.type !== 'pointerdown')
      this.#touch(event.type === 'pointerup' ? 'touchend' : 'touchmove', event, point);
    else if (isInView) this.#touch('touchstart', event, point);
  }

  /** A second button comes as a move, and a release may be missed, so the buttons are compared at every event. */
  #handleMouse(event: PointerEvent, point: Point, isInView: boolean): void {
    const { type, timeStamp } = event;
    if (type === 'pointermove' && (point.x !== this.#mouse.x || point.y !== this.#mouse.y)) {
      this.#emit({ type: 'mousemove', ...point }, timeStamp);
      this.#touch('touchmove', event, point);
    }
    this.#mouse = point;
    BUTTON_BITS.forEach((bit, button) => {
      const isNamed = event.button === button;
      const isDown = type === 'pointerdown' && isNamed ? true : type !== 'pointerup' && (event.buttons & bit) !== 0;
      if (isDown === this.#buttons.has(button) || (isDown && !(isNamed && isInView))) return;
      if (isDown) this.#buttons.add(button);
      else this.#buttons.delete(button);
      this.#emit({ type: isDown ? 'mousedown' : 'mouseup', ...point, button }, timeStamp);
      if (button === 0) this.#touch(isDown ? 'touchstart' : 'touchend', event, point);
    });
  }

  #touch(type: TouchType, { pointerId, timeStamp }: PointerEvent, point: Point): void {
    const finger = this.#fingers.get(pointerId);
    if (!finger && type !== 'touchstart') return;
    if (type === 'touchmove' && finger?.x === point.x && finger.y === point.y) return;
    const touch = { id: finger?.id ?? this.#freeId(), ...point };
    if (type === 'touchend') this.#fingers.delete(pointerId);
    else this.#fingers.set(pointerId, touch);
    this.#emit({ type, ...touch }, timeStamp);
  }

  #freeId(): number {
    const taken = Array.from(this.#fingers.values(), ({ id }) => id);
    let id = 0;
    while (taken.includes(id)) id++;
    return id;
  }

  /** From here on the pointer's events come to the canvas, wherever it goes. */
  #capture({ pointerId }: PointerEvent): void {
    this.#canvas.focus({ preventScroll: true });
    try {
      this.#canvas.setPointerCapture(pointerId);
    } catch {
      // The pointer is gone already, or a script made the event up.
    }
  }

  #lose({ pointerId, pointerType }: PointerEvent): void {
    this.#cancel(pointerId);
    if (pointerType === 'mouse') this.#releaseButtons();
  }

  #cancel(pointerId: number): void {
    const finger = this.#fingers.get(pointerId);
    this.#fingers.delete(pointerId);
    if (finger) this.#emit({ type: 'touchcancel', ...finger });
  }

  #releaseButtons(): void {
    for (const button of this.#buttons) this.#emit({ type: 'mouseup', ...this.#mouse, button });
    this.#buttons.clear();
  }
}
