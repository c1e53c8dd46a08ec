import type { Rect } from '../../math/rect.ts';
import type { Effect } from '../../world/outbox.ts';
import type { Draft } from './draft.ts';

export const INPUT_MODES = ['text', 'email', 'url', 'tel', 'numeric', 'decimal', 'search'] as const;

/** Which on-screen keyboard to ask for. */
export type InputMode = (typeof INPUT_MODES)[number];

/** All that a host needs to edit a field in the core's place. */
export interface Editing extends Draft {
  /** A password's handle, or 0. A password's `text` is a mask, with one character for each letter. */
  readonly secret: number;
  readonly maxLength: number;
  readonly inputMode: InputMode;
  readonly placeholder: string;
}

export type TextFieldEffect = Effect & { readonly type: 'textField' } & (
    | /** How many fields the running scene has, and how many of those are for passwords. */
    { readonly action: 'count'; readonly fields: number; readonly passwords: number }
    /** A new handle, and the text that the game starts it with. */
    | { readonly action: 'keep'; readonly secret: number; readonly text: string }
    /** Editing has begun, or the field is no longer as the host last saw it. */
    | ({ readonly action: 'edit' } & Editing)
    /** Where the field that is being edited lies in the view. */
    | { readonly action: 'place'; readonly box: Rect }
    | { readonly action: 'end' }
  );
