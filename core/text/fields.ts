// Hash scheme 1, codes 100 to 199. See core/state/fields.ts for what may change here.

import { hexWithAlpha, OPAQUE_WHITE, packColor } from '../draw/packed-color.ts';
import { FIELDS, type FieldSink, fieldsOf } from '../state/fields.ts';
import type { Style } from './style.ts';

export const TEXT_FIELDS = /* @__PURE__ */ fieldsOf({
  text: [100, ''],
  font: [101, ''],
  fontSize: [102, 0],
  lineHeight: [103, 0],
  dimensionsWidth: [104, 0],
  dimensionsHeight: [105, 0],
  maxLineWidth: [106, 0],
  wrap: [107, true],
  overflow: [108, 'none'],
  horizontalAlignment: [109, 'start'],
  verticalAlignment: [110, 'top'],
  direction: [111, 'auto'],
  textColor: [112, '#ffffffff'],
  shadowColor: [113, ''],
  shadowX: [114, 0],
  shadowY: [115, 0],
  shadowBlur: [116, 0],
  outlineColor: [117, ''],
  outlineWidth: [118, 0],
  glowColor: [119, ''],
  glowRadius: [120, 0],
  letterSprites: [121, 0],
});

/** The order is part of the hash scheme. */
export function describeStyle(style: Style, sink: FieldSink): void {
  const { dimensions, shadow, outline, glow } = style;
  sink.number(TEXT_FIELDS.fontSize, style.fontSize ?? 0);
  sink.number(TEXT_FIELDS.lineHeight, style.lineHeight ?? 0);
  sink.number(TEXT_FIELDS.dimensionsWidth, dimensions.width);
  sink.number(TEXT_FIELDS.dimensionsHeight, dimensions.height);
  sink.number(TEXT_FIELDS.maxLineWidth, style.maxLineWidth);
  sink.flag(TEXT_FIELDS.wrap, style.wrap);
  sink.text(TEXT_FIELDS.overflow, style.overflow);
  sink.text(TEXT_FIELDS.horizontalAlignment, style.horizontalAlignment);
  sink.text(TEXT_FIELDS.verticalAlignment, style.verticalAlignment);
  sink.text(TEXT_FIELDS.direction, style.direction);
  const color = packColor(style.textColor);
  sink.text(TEXT_FIELDS.textColor, color === OPAQUE_WHITE ? TEXT_FIELDS.textColor.initial : hexWithAlpha(color));
  if (shadow) {
    sink.text(TEXT_FIELDS.shadowColor, hexWithAlpha(packColor(shadow.color)));
    sink.number(TEXT_FIELDS.shadowX, shadow.offset.x);
    sink.number(TEXT_FIELDS.shadowY, shadow.offset.y);
    sink.number(TEXT_FIELDS.shadowBlur, shadow.blur);
  }
  if (outline) {
    sink.text(TEXT_FIELDS.outlineColor, hexWithAlpha(packColor(outline.color)));
    sink.number(TEXT_FIELDS.outlineWidth, outline.width);
  }
  if (glow) {
    sink.text(TEXT_FIELDS.glowColor, hexWithAlpha(packColor(glow.color)));
    sink.number(TEXT_FIELDS.glowRadius, glow.radius);
  }
  sink.text(FIELDS.blendMode, style.blendMode);
  sink.text(FIELDS.filter, style.filter);
}
