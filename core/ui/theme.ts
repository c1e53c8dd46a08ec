// The look of widgets that were given no images. It is meant to read on dark and light backgrounds alike.
// Colours are packed as in a draw list, 0xAABBGGRR, and measures are in points.

export const THEME = {
  accent: 0xffeb6f2f,
  accentPressed: 0xffb85220,
  /** The inside of boxes, tracks and fields. */
  surface: 0xff44342c,
  surfacePressed: 0xff634d41,
  border: 0xffa38c7f,
  /** In place of the accent and the border, while a widget is disabled. */
  muted: 0xff6b5a51,
  text: 0xffffffff,
  /** Disabled text, and placeholders. */
  mutedText: 0xffbaaaa1,
  focusRing: 0xffffb866,

  radius: 6,
  borderWidth: 1.5,
  focusRingWidth: 2,
  /** Between a widget and its focus ring. */
  focusRingGap: 1.5,
  fontSize: 16,
  /** Around a widget's text. */
  paddingX: 14,
  paddingY: 6,
} as const;
