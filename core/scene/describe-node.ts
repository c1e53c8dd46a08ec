import { Flag, Position, Value } from '../poses/columns.ts';
import { FIELDS, type FieldSink } from '../state/fields.ts';
import { INHERITED, NO_TAG, type NodeState } from './node-state.ts';

/** Reports a node's public state. The order is part of the hash scheme. */
export function describeNode(state: NodeState, sink: FieldSink): void {
  describeOwnFields(state, sink);
  describeAttachments(state, sink);
}

/** Those that every node has. One that is added here must also be compared in node-memo.ts. */
export function describeOwnFields(state: NodeState, sink: FieldSink): void {
  // A log hashes every node in every tick, and most of a node is as it was made, so such groups are stepped over.
  const all = sink.wantsDefaults;
  const { poses, row } = state;
  const { positions, values } = poses;
  const at = row * Value.stride;
  if (all || state.name !== '' || state.tag !== NO_TAG || state.zOrder !== 0) {
    sink.text(FIELDS.name, state.name);
    sink.number(FIELDS.tag, state.tag);
    sink.number(FIELDS.zOrder, state.zOrder);
  }
  sink.number(FIELDS.x, positions[row * Position.stride + Position.x]);
  sink.number(FIELDS.y, positions[row * Position.stride + Position.y]);
  if (all || isReshaped(values, at)) {
    sink.number(FIELDS.rotation, values[at + Value.rotation]);
    sink.number(FIELDS.scaleX, values[at + Value.scaleX]);
    sink.number(FIELDS.scaleY, values[at + Value.scaleY]);
    sink.number(FIELDS.skewX, values[at + Value.skewX]);
    sink.number(FIELDS.skewY, values[at + Value.skewY]);
  }
  sink.number(FIELDS.anchorX, state.anchorX);
  sink.number(FIELDS.anchorY, state.anchorY);
  sink.flag(FIELDS.isRelativeAnchor, state.isRelativeAnchor);
  sink.number(FIELDS.width, state.width);
  sink.number(FIELDS.height, state.height);
  sink.flag(FIELDS.visible, state.visible);
  if (all || poses.has(row, Flag.tinted)) {
    sink.number(FIELDS.opacity, values[at + Value.opacity]);
    sink.number(FIELDS.red, values[at + Value.red]);
    sink.number(FIELDS.green, values[at + Value.green]);
    sink.number(FIELDS.blue, values[at + Value.blue]);
  }
  if (all || hasFlags(state)) {
    sink.flag(FIELDS.cascadeOpacity, state.cascadeOpacity);
    sink.flag(FIELDS.cascadeColor, state.cascadeColor);
    sink.flag(FIELDS.clipToBounds, state.clipToBounds);
    sink.flag(FIELDS.touchEnabled, state.touchEnabled);
    sink.flag(FIELDS.userInteractionEnabled, state.userInteractionEnabled);
    sink.flag(FIELDS.isPaused, state.paused);
  }
  if (state.cameraMask !== INHERITED) sink.number(FIELDS.cameraMask, state.cameraMask);
}

/** Those of what it shows, and of the features that have a share in it. */
export function describeAttachments(state: NodeState, sink: FieldSink): void {
  state.optics?.describe(sink);
  state.content?.describe(sink);
  if (state.facets) for (const facet of state.facets) facet.describe?.(sink);
}

function isReshaped(values: readonly number[], at: number): boolean {
  const isScaled = values[at + Value.scaleX] !== 1 || values[at + Value.scaleY] !== 1;
  const isSkewed = values[at + Value.skewX] !== 0 || values[at + Value.skewY] !== 0;
  return isScaled || isSkewed || values[at + Value.rotation] !== 0;
}

function hasFlags(state: NodeState): boolean {
  const isAsMade = state.cascadeOpacity && state.cascadeColor && state.userInteractionEnabled;
  return !isAsMade || state.clipToBounds || state.touchEnabled || state.paused;
}
