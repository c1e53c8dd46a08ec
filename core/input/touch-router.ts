import type { NodeState } from '../scene/node-state.ts';
import { isWithin } from '../scene/tree.ts';
import { OVERSEES } from './drag.ts';
import { Finger } from './finger.ts';
import { hitTest, isTouchable } from './hit-test.ts';
import type { TouchInput, TouchType } from './input-event.ts';
import type { Listener, Registration } from './listener.ts';
import { hearingOrder, type ListenerOrder } from './listener-order.ts';
import { TouchDelivery } from './touch-delivery.ts';

/** Decides who gets each touch, and sees to it that whoever got a start gets exactly one end or cancel. */
export class TouchRouter {
  readonly fingers = new Map<number, Finger>();
  readonly #listeners: ListenerOrder;
  readonly deliver: TouchDelivery;

  constructor(listeners: ListenerOrder, clock: { readonly tick: number }) {
    this.#listeners = listeners;
    this.deliver = new TouchDelivery(clock, this.fingers);
  }

  /** `inputs` are of one type and of different fingers. All-at-once listeners hear them in one call. */
  route(inputs: readonly TouchInput[], scene: () => NodeState | null): void {
    const { type } = inputs[0];
    const fingers: Finger[] = [];
    for (const input of inputs) {
      const finger = type === 'touchstart' ? this.#begin(input, scene) : this.#continue(input);
      if (finger) fingers.push(finger);
    }
    if (type === 'touchstart') this.#beginForOnlookers(fingers);
    else this.#tellOnlookers(type, fingers);
    for (const { isDown, touch } of fingers) if (!isDown) this.fingers.delete(touch.id);
  }

  /** Cancels for those that were removed, hidden or switched off. */
  cancelLost(): void {
    if (this.fingers.size > 0) this.#cancel([...this.fingers.values()]);
  }

  cancelAll(): void {
    for (const finger of this.fingers.values()) finger.isVoid = true;
    this.cancelLost();
  }

  #begin(input: TouchInput, scene: () => NodeState | null): Finger {
    const unfinished = this.fingers.get(input.id);
    if (unfinished) {
      unfinished.isVoid = true;
      this.#cancel([unfinished]);
    }
    const finger = new Finger(input);
    this.fingers.set(input.id, finger);

    const root = scene();
    const target = root && hitTest(root, finger.touch);
    finger.hit = target;
    const listeners = this.#listeners.select((listener) => listener.onTouchBegan);
    // A node's own listeners come before its handlers, which would swallow the touch.
    const firstBehind = target ? listeners.findIndex((to) => hearingOrder(to, { priority: 0, state: target }) > 0) : -1;
    const behind = firstBehind < 0 ? [] : listeners.splice(firstBehind);

    for (const to of listeners) this.#offerToListener(to, finger);
    if (target) this.#offerToTarget(target, finger);
    for (const to of behind) this.#offerToListener(to, finger);
    return finger;
  }

  #offerToListener(to: Registration, finger: Finger): void {
    if (!(isOnOffer(finger) || oversees(to, finger)) || !canHear(to)) return;
    if (!this.deliver.toClaimant(to, 'touchstart', finger)) return;
    finger.claimants.add(to);
    if (to.listener.swallowTouches) {
      finger.isSwallowed = true;
      finger.swallower = to.state;
    }
    // It may have removed or hidden itself before it answered.
    if (finger.isVoid || !canHear(to)) this.#cancel([finger]);
  }

  #offerToTarget(target: NodeState, finger: Finger): void {
    if (!isOnOffer(finger) || !canHandle(target)) return;
    finger.target = finger.swallower = target;
    finger.isSwallowed = true;
    for (let to: NodeState | null = target; to; to = to.parent) {
      if (!to.touchEnabled) continue;
      finger.handlers.add(to);
      if (!this.deliver.toHandler(to, 'touchstart', finger) || !finger.handlers.has(target)) return;
    }
  }

  #beginForOnlookers(fingers: readonly Finger[]): void {
    for (const to of this.#listeners.select(isOnlooker)) {
      const offered = fingers.filter(isOnOffer);
      if (offered.length === 0 || !canHear(to)) continue;
      for (const finger of offered) finger.onlookers.add(to);
      this.deliver.toOnlooker(to, 'touchstart', offered);
    }
  }

  #continue(input: TouchInput): Finger | undefined {
    const { type } = input;
    const finger = this.fingers.get(input.id);
    if (!finger?.isDown) return undefined;
    finger.moveTo(input);
    finger.isDown = type === 'touchmove';

    for (const to of [...finger.claimants]) {
      if (takeTurn(finger.claimants, to, type)) this.deliver.toClaimant(to, type, finger);
    }
    let bubbles = true;
    for (const to of [...finger.handlers]) {
      if (!takeTurn(finger.handlers, to, type)) continue;
      if (bubbles) bubbles = this.deliver.toHandler(to, type, finger);
      else if (!finger.isDown) this.deliver.toHandler(to, 'touchcancel', finger);
    }
    return finger;
  }

  #tellOnlookers(type: TouchType, fingers: readonly Finger[], isDue?: (to: Registration, of: Finger) => boolean): void {
    for (const to of new Set(fingers.flatMap(({ onlookers }) => [...onlookers]))) {
      const heard = fingers.filter((finger) => (isDue?.(to, finger) ?? true) && takeTurn(finger.onlookers, to, type));
      if (heard.length > 0) this.deliver.toOnlooker(to, type, heard);
    }
  }

  #cancel(fingers: readonly Finger[]): void {
    const hasLost = (to: Registration, finger: Finger): boolean => finger.isVoid || !canHear(to);
    for (const finger of fingers) {
      const { claimants, handlers, target } = finger;
      for (const to of [...claimants]) {
        if (hasLost(to, finger) && claimants.delete(to)) this.deliver.toClaimant(to, 'touchcancel', finger);
      }
      // Ancestors lose the touch with the target, unless it has had its end and theirs is on the way.
      const isOver = finger.isVoid || (target !== null && handlers.has(target) && !canHandle(target));
      for (const to of [...handlers]) {
        if ((isOver || !canHandle(to)) && handlers.delete(to)) this.deliver.toHandler(to, 'touchcancel', finger);
      }
    }
    this.#tellOnlookers('touchcancel', fingers, hasLost);
  }
}

/** Whether `to` still has the touch. If this is its end, it has it no longer. */
function takeTurn<T>(holders: Set<T>, to: T, type: TouchType): boolean {
  return type === 'touchmove' ? holders.has(to) : holders.delete(to);
}

function isOnOffer(finger: Finger): boolean {
  return !finger.isVoid && !finger.isSwallowed;
}

function oversees({ listener, state }: Registration, { isVoid, swallower }: Finger): boolean {
  return OVERSEES in listener && !isVoid && state !== null && swallower !== null && isWithin(swallower, state);
}

function isOnlooker(listener: Listener): unknown {
  return listener.onTouchesBegan ?? listener.onTouchesMoved ?? listener.onTouchesEnded ?? listener.onTouchesCancelled;
}

function canHear({ removed, state }: Registration): boolean {
  return !removed && (state === null || isTouchable(state));
}

function canHandle(state: NodeState): boolean {
  return state.touchEnabled && isTouchable(state);
}
