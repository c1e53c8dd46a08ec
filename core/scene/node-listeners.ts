import { checkListener, type Listener } from '../input/listener.ts';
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
