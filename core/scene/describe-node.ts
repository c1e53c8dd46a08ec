import { FIELDS, type FieldSink } from '../state/fields.ts';
import { INHERITED, type NodeState } from './node-state.ts';

/** Reports a node's public state. The order is part of the hash scheme. */
export function describeNode(state: NodeState, sink: FieldSink): void {
  sink.text(FIELDS.name, state.name);
  sink.number(FIELDS.tag, state.tag);
  sink.number(FIELDS.zOrder, state.zOrder);
  sink.number(FIELDS.x, state.x);
  sink.number(FIELDS.y, state.y);
  sink.number(FIELDS.rotation, state.rotation);
  sink.number(FIELDS.scaleX, state.scaleX);
  sink.number(FIELDS.scaleY, state.scaleY);
  sink.number(FIELDS.skewX, state.skewX);
  sink.number(FIELDS.skewY, state.skewY);
  sink.number(FIELDS.anchorX, state.anchorX);
  sink.number(FIELDS.anchorY, state.anchorY);
  sink.flag(FIELDS.isRelativeAnchor, state.isRelativeAnchor);
  sink.number(FIELDS.width, state.width);
  sink.number(FIELDS.height, state.height);
  sink.flag(FIELDS.visible, state.visible);
  sink.number(FIELDS.opacity, state.opacity);
  sink.number(FIELDS.red, state.red);
  sink.number(FIELDS.green, state.green);
  sink.number(FIELDS.blue, state.blue);
  sink.flag(FIELDS.cascadeOpacity, state.cascadeOpacity);
  sink.flag(FIELDS.cascadeColor, state.cascadeColor);
  sink.flag(FIELDS.clipToBounds, state.clipToBounds);
  sink.flag(FIELDS.touchEnabled, state.touchEnabled);
  sink.flag(FIELDS.userInteractionEnabled, state.userInteractionEnabled);
  sink.flag(FIELDS.isPaused, state.paused);
  if (state.cameraMask !== INHERITED) sink.number(FIELDS.cameraMask, state.cameraMask);
  state.optics?.describe(sink);
  state.content?.describe(sink);
  if (state.facets) for (const facet of state.facets) facet.describe?.(sink);
}
