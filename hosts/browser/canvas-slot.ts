import { KinoraError } from '../../core/errors/errors.ts';
import type { Size } from '../../core/math/size.ts';
import type { RendererName } from './options.ts';
import { Undo } from './undo.ts';

/** A canvas keeps its first kind of context for life, which may be longer than a game's. */
const CONTEXTS = /* @__PURE__ */ new WeakMap<HTMLCanvasElement, RendererName>();
const TAKEN = /* @__PURE__ */ new WeakSet<HTMLElement>();

/** The game's place in the page, and the canvas that is in it now. Once destroyed, it leaves the page as it found it. */
export class CanvasSlot {
  canvas: HTMLCanvasElement;
  readonly #first: HTMLCanvasElement;
  readonly #undo = new Undo();

  constructor(target: HTMLElement, design: Size) {
    if (TAKEN.has(target)) throw new KinoraError('mount: this canvas has a game already. Destroy that one first.');
    const undo = this.#undo;
    const canvas = target.localName === 'canvas' ? (target as HTMLCanvasElement) : this.#fill(target);
    this.canvas = this.#first = canvas;
    TAKEN.add(canvas);
    undo.add(() => TAKEN.delete(canvas));

    // Left alone, a canvas takes its CSS size from its pixels, and would grow each time they were matched to that size.
    const { width, height } = canvas.hasAttribute('width') || canvas.hasAttribute('height') ? canvas : design;
    const { aspectRatio } = getComputedStyle(canvas);
    undo.setStyle(canvas, {
      contain: 'size',
      'contain-intrinsic-size': `${width}px ${height}px`,
      'aspect-ratio': /^\d/.test(aspectRatio) ? aspectRatio : `${width} / ${height}`,
      'object-fit': 'contain',
      'touch-action': 'none',
      'user-select': 'none',
      '-webkit-user-select': 'none',
      '-webkit-tap-highlight-color': 'transparent',
      'outline-style': 'none',
    });
    undo.setAttribute(canvas, 'width');
    undo.setAttribute(canvas, 'height');
    if (!canvas.hasAttribute('tabindex')) undo.setAttribute(canvas, 'tabindex', '0');
  }

  /** A canvas that can serve this renderer. If the present one cannot, a copy stands in for it. */
  canvasFor(renderer: RendererName): HTMLCanvasElement {
    const old = this.canvas;
    if ((CONTEXTS.get(old) ?? renderer) === renderer) return old;
    const hadFocus = old.matches(':focus');
    const copy = old.cloneNode() as HTMLCanvasElement;
    if (old.matches(':fullscreen')) void old.ownerDocument.exitFullscreen();
    old.before(copy);
    // The first may be a framework's, which expects to find it where it put it.
    if (old === this.#first) this.#retireFirst();
    else old.remove();
    this.#undo.add(() => copy.remove());
    this.canvas = copy;
    if (hadFocus) copy.focus({ preventScroll: true });
    return copy;
  }

  markUsedBy(renderer: RendererName): void {
    CONTEXTS.set(this.canvas, renderer);
  }

  destroy(): void {
    this.#undo.run();
  }

  /** Hides it, and has its stand-in follow whatever its owner does to its looks. */
  #retireFirst(): void {
    const first = this.#first;
    const { display } = first.style;
    this.#undo.setStyle(first, { display: 'none' });
    const observer = new MutationObserver(() => {
      this.canvas.className = first.className;
      Object.assign(this.canvas.style, { cssText: first.style.cssText, display });
    });
    observer.observe(first, { attributeFilter: ['class', 'style'] });
    this.#undo.add(() => observer.disconnect());
  }

  /** In an element with no height of its own, the canvas gets one from its aspect ratio. */
  #fill(element: HTMLElement): HTMLCanvasElement {
    const canvas = element.appendChild(element.ownerDocument.createElement('canvas'));
    Object.assign(canvas.style, { display: 'block', width: '100%', height: '100%' });
    Object.assign(canvas.style, { minHeight: 'inherit', maxHeight: 'inherit' });
    // An item of a flex box or a grid would otherwise grow to that ratio, whatever room it was given.
    if (getComputedStyle(element).minHeight === 'auto') this.#undo.setStyle(element, { 'min-height': '0' });
    this.#undo.add(() => canvas.remove());
    return canvas;
  }
}
