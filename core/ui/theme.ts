// The look of widgets that were given no images. It is meant to read on dark and light backgrounds alike.
// Colours are packed as in a draw list, 0xAABBGGRR, and measures are in points.

const ACCENT = 0xffeb6f2f;
const MUTED = 0xff6b5a51;

export const THEME = {
  accent: ACCENT,
  /** What is filled with the accent, in each mood. */
  accents: { normal: ACCENT, pressed: 0xffb85220, disabled: MUTED },
  thumbs: { normal: 0xffffffff, pressed: 0xffffdfc9, disabled: 0xffbaaaa1 },
  track: 0xff5c4a41,
  /** The inside of boxes and fields. */
  surface: 0xff44342c,
  surfacePressed: 0xff634d41,
  border: 0xffa38c7f,
  /** In place of the accent and the border, while a widget is disabled. */
  muted: MUTED,
  text: 0xffffffff,
  /** Disabled text, and placeholders. */
  mutedText: 0xffbaaaa1,
  focusRing: 0xffffb866,
  /** These multiply a normal image, where there is none for the mood. */
  tints: { normal: 0xffffffff, pressed: 0xffc0c0c0, disabled: 0xc0909090 },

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
