import { type Draft, nextLetter, nextWord, selectionOf, withTyped } from './draft.ts';

/** Tells whether a modifier, such as `Shift`, is held. */
export type IsDown = (key: string) => boolean;

interface Motion {
  /** 1 is towards the end of the text, and -1 towards its start. */
  readonly step: number;
  readonly goesAllTheWay?: boolean;
  readonly deletes?: boolean;
}

const MOTIONS: Readonly<Record<string, Motion>> = {
  ArrowLeft: { step: -1 },
  ArrowRight: { step: 1 },
  Home: { step: -1, goesAllTheWay: true },
  End: { step: 1, goesAllTheWay: true },
  Backspace: { step: -1, deletes: true },
  Delete: { step: 1, deletes: true },
};

/** What a key makes of a draft, or null if it is not an editing key. The habits of all desktops are taken at once. */
export function withKey(draft: Draft, key: string, isDown: IsDown): Draft | null {
  const { text } = draft;
  // Control with Alt is AltGr, which types letters.
  const isShortcut = (isDown('Control') || isDown('Meta')) && !isDown('Alt');
  if (isShortcut && (key === 'a' || key === 'A')) return { text, anchor: 0, caret: text.length };
  if (!Object.hasOwn(MOTIONS, key)) return null;

  const motion = MOTIONS[key];
  const caret = reachOf(draft, motion, isDown);
  const { start, end } = selectionOf(draft);
  if (motion.deletes) return withTyped(start < end ? draft : { ...draft, caret }, '');
  return { text, anchor: isDown('Shift') ? draft.anchor : caret, caret };
}

function reachOf(draft: Draft, { step, goesAllTheWay }: Motion, isDown: IsDown): number {
  if (goesAllTheWay || isDown('Meta')) return step < 0 ? 0 : draft.text.length;
  if (isDown('Control') || isDown('Alt')) return nextWord(draft, step);
  const { start, end } = selectionOf(draft);
  if (start === end || isDown('Shift')) return nextLetter(draft, step);
  return step < 0 ? start : end;
}
