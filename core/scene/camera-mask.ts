import { integer, refuse } from '../errors/checks.ts';
import { Flag } from '../poses/columns.ts';
import { DEFAULT_CAMERA, INHERITED, type NodeState } from './node-state.ts';

export function checkCameraBits(name: string, value: number): number {
  return integer(name, value, 0) <= 0x7fffffff ? value : refuse(name, 'of 31 bits at most', value);
}

export function cameraMaskOf({ cameraMask, parent }: NodeState): number {
  if (cameraMask !== INHERITED) return cameraMask;
  return parent ? cameraMaskOf(parent) : DEFAULT_CAMERA;
}

export function setCameraMask(state: NodeState, mask: number | null): void {
  state.cameraMask = mask === null ? INHERITED : checkCameraBits('cameraMask', mask);
  state.noteChange();
  noteMask(state);
}

/** Cameras that stepped over these nodes must now look into them. */
export function noteMask(from: NodeState): void {
  for (let state: NodeState | null = from; state && !state.holdsMasks; state = state.parent) {
    state.holdsMasks = true;
    // `noteChange` would stop at a mark that no camera has come to clear.
    state.poses.raise(state.row, Flag.changed);
    state.parent?.noteChangeBelow();
  }
}
