// Hash scheme 1, codes 100 to 199. See core/state/fields.ts for what may change here.

import { hexWithAlpha, packColor } from '../draw/packed-color.ts';
import { FIELDS, type FieldSink } from '../state/fields.ts';
import type { Style } from './style.ts';

export const TEXT_FIELDS = {
  text: { code: 100, name: 'text', initial: '' },
  font: { code: 101, name: 'font', initial: '' },
  fontSize: { code: 102, name: 'fontSize', initial: 0 },
  lineHeight: { code: 103, name: 'lineHeight', initial: 0 },
  dimensionsWidth: { code: 104, name: 'dimensionsWidth', initial: 0 },
  dimensionsHeight: { code: 105, name: 'dimensionsHeight', initial: 0 },
  maxLineWidth: { code: 106, name: 'maxLineWidth', initial: 0 },
  wrap: { code: 107, name: 'wrap', initial: true },
  overflow: { code: 108, name: 'overflow', initial: 'none' },
  horizontalAlignment: { code: 109, name: 'horizontalAlignment', initial: 'start' },
  verticalAlignment: { code: 110, name: 'verticalAlignment', initial: 'top' },
  direction: { code: 111, name: 'direction', initial: 'auto' },
  textColor: { code: 112, name: 'textColor', initial: '#ffffffff' },
  shadowColor: { code: 113, name: 'shadowColor', initial: '' },
  shadowX: { code: 114, name: 'shadowX', initial: 0 },
  shadowY: { code: 115, name: 'shadowY', initial: 0 },
  shadowBlur: { code: 116, name: 'shadowBlur', initial: 0 },
  outlineColor: { code: 117, name: 'outlineColor', initial: '' },
  outlineWidth: { code: 118, name: 'outlineWidth', initial: 0 },
  glowColor: { code: 119, name: 'glowColor', initial: '' },
  glowRadius: { code: 120, name: 'glowRadius', initial: 0 },
  letterSprites: { code: 121, name: 'letterSprites', initial: 0 },
} as const;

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
  sink.text(TEXT_FIELDS.textColor, hexWithAlpha(packColor(style.textColor)));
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
