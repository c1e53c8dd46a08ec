// Calling the three kinds of touch callback. Who is called, and when, is the router's business.

import { blame } from '../errors/errors.ts';
import type { NodeState } from '../scene/node-state.ts';
import type { Finger } from './finger.ts';
import type { TouchType } from './input-event.ts';
import { placeOf, type Registration } from './listener.ts';

const METHODS = {
  touchstart: { one: 'onTouchBegan', all: 'onTouchesBegan' },
  touchmove: { one: 'onTouchMoved', all: 'onTouchesMoved' },
  touchend: { one: 'onTouchEnded', all: 'onTouchesEnded' },
  touchcancel: { one: 'onTouchCancelled', all: 'onTouchesCancelled' },
} as const;

export class TouchDelivery {
  readonly #clock: { readonly tick: number };
  readonly #fingers: ReadonlyMap<number, Finger>;

  constructor(clock: { readonly tick: number }, fingers: ReadonlyMap<number, Finger>) {
    this.#clock = clock;
    this.#fingers = fingers;
  }

  /** Returns whether the listener answered true. */
  toClaimant(to: Registration, type: TouchType, { touch }: Finger): boolean {
    try {
      return Boolean(to.listener[METHODS[type].one]?.(touch, { currentTarget: to.state?.node ?? null }));
    } catch (error) {
      throw blame(error, this.#clock.tick, placeOf(to));
    }
  }

  toOnlooker(to: Registration, type: TouchType, fingers: readonly Finger[]): void {
    const touches = fingers.map(({ touch }) => touch);
    try {
      to.listener[METHODS[type].all]?.(touches, { currentTarget: to.state?.node ?? null });
    } catch (error) {
      throw blame(error, this.#clock.tick, placeOf(to));
    }
  }

  /** Returns whether the event may bubble on. */
  toHandler(to: NodeState, type: TouchType, finger: Finger): boolean {
    const down = [...this.#fingers.values()].filter(
      (other) => other.isDown && !(other === finger && type === 'touchcancel'),
    );
    let bubbles = true;
    try {
      to.node[`on${type}`]?.({
        type,
        target: (finger.target ?? to).node,
        currentTarget: to.node,
        touches: down.map(({ touch }) => touch),
        targetTouches: down.filter(({ target }) => target === finger.target).map(({ touch }) => touch),
        changedTouches: [finger.touch],
        stopPropagation() {
          bubbles = false;
        },
      });
      if (to.facets) for (const facet of to.facets) facet.touch?.(type, finger);
    } catch (error) {
      throw blame(error, this.#clock.tick, to.path);
    }
    return bubbles;
  }
}
