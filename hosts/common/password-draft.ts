// A host counts places in a password by its text, and the core, which has only a mask, by its letters.

import type { EditInput } from '../../core/input/input-event.ts';
import { countLetters, type Draft, selected, stopsIn } from '../../core/ui/text-field/draft.ts';

/** The password, selected as the core's mask is. */
export function unmasked({ anchor, caret }: Omit<Draft, 'text'>, password = ''): Draft {
  const stops = stopsIn(password);
  return selected(password, stops[anchor], stops[caret]);
}

/** All that the core is told of an edit: how many letters there are, if the text has changed, and where among them. */
export function maskedEdit({ text, anchor, caret }: Draft, before: string): EditInput {
  const upTo = (index: number): number => countLetters(text.slice(0, index));
  const change = text !== before && { length: countLetters(text) };
  return { type: 'edit', ...change, anchor: upTo(anchor), caret: upTo(caret) };
}
