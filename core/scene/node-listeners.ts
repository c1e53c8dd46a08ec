import { refuse } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import type { Listener } from '../input/listener.ts';
import type { NodeState } from './node-state.ts';

export function addListener(state: NodeState, listener: Listener): void {
  state.listeners ??= new Map();
  if (state.listeners.has(checkListener(listener))) return;
  state.listeners.set(listener, { listener, state, priority: 0, removed: false });
  state.stage?.listening.add(state);
}

export function removeListener(state: NodeState, listener: Listener): void {
  const registration = state.listeners?.get(listener);
  if (!registration) return;
  registration.removed = true;
  state.listeners?.delete(listener);
  if (state.listeners?.size === 0) state.stage?.listening.delete(state);
  state.stage?.cancelLostTouches();
}

export function checkListener(listener: Listener): Listener {
  if (typeof listener !== 'object' || listener === null) {
    refuse('a listener', 'an object with methods such as onTouchBegan', listener);
  }
  if (!listener.onTouchBegan && (listener.onTouchMoved || listener.onTouchEnded || listener.onTouchCancelled)) {
    throw new KinoraError(
      'a listener hears only the touches that it claims: give it an onTouchBegan that returns true',
    );
  }
  return listener;
}
