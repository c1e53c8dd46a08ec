import { Flag, Value } from '../poses/columns.ts';
import { FIELDS, type FieldSink } from '../state/fields.ts';
import { INHERITED, NO_TAG, type NodeState } from './node-state.ts';

/** Reports a node's public state. The order is part of the hash scheme. */
export function describeNode(state: NodeState, sink: FieldSink): void {
  // A log hashes every node in every tick, and most of a node is as it was made, so such groups are stepped over.
  const all = sink.wantsDefaults;
  if (all || state.name !== '' || state.tag !== NO_TAG || state.zOrder !== 0) {
    sink.text(FIELDS.name, state.name);
    sink.number(FIELDS.tag, state.tag);
    sink.number(FIELDS.zOrder, state.zOrder);
  }
  sink.number(FIELDS.x, state.x);
  sink.number(FIELDS.y, state.y);
  if (all || isReshaped(state)) {
    sink.number(FIELDS.rotation, state.value(Value.rotation));
    sink.number(FIELDS.scaleX, state.value(Value.scaleX));
    sink.number(FIELDS.scaleY, state.value(Value.scaleY));
    sink.number(FIELDS.skewX, state.value(Value.skewX));
    sink.number(FIELDS.skewY, state.value(Value.skewY));
  }
  sink.number(FIELDS.anchorX, state.anchorX);
  sink.number(FIELDS.anchorY, state.anchorY);
  sink.flag(FIELDS.isRelativeAnchor, state.isRelativeAnchor);
  sink.number(FIELDS.width, state.width);
  sink.number(FIELDS.height, state.height);
  sink.flag(FIELDS.visible, state.visible);
  if (all || state.poses.has(state.row, Flag.tinted)) {
    sink.number(FIELDS.opacity, state.value(Value.opacity));
    sink.number(FIELDS.red, state.value(Value.red));
    sink.number(FIELDS.green, state.value(Value.green));
    sink.number(FIELDS.blue, state.value(Value.blue));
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
  state.optics?.describe(sink);
  state.content?.describe(sink);
  if (state.facets) for (const facet of state.facets) facet.describe?.(sink);
}

function isReshaped({ poses: { values }, row }: NodeState): boolean {
  const at = row * Value.stride;
  const isScaled = values[at + Value.scaleX] !== 1 || values[at + Value.scaleY] !== 1;
  const isSkewed = values[at + Value.skewX] !== 0 || values[at + Value.skewY] !== 0;
  return isScaled || isSkewed || values[at + Value.rotation] !== 0;
}

function hasFlags(state: NodeState): boolean {
  const isAsMade = state.cascadeOpacity && state.cascadeColor && state.userInteractionEnabled;
  return !isAsMade || state.clipToBounds || state.touchEnabled || state.paused;
}
