import type { Secret } from '../../effects/secret.ts';
import type { EditInput } from '../../input/input-event.ts';
import type { FieldSink } from '../../state/fields.ts';
import {
  countLetters,
  type Draft,
  draftOf,
  limited,
  selected,
  selectionOf,
  type TextRange,
  withTyped,
} from './draft.ts';
import { TEXT_FIELD_FIELDS as FIELDS } from './fields.ts';
import type { TextEntry } from './text-entry.ts';

/** Stands for each letter of a password. To the editing keys it is no word, so they give no word's length away. */
const MASK = '*';

/** What a field holds. All text comes in through here, where that of a password is masked. */
export class FieldValue {
  draft: Draft = draftOf('');
  composition: TextRange | null = null;
  maxLength = 0;
  isPassword = false;
  /** Null until a password field has been in a world. */
  secret: Secret | null = null;
  /** Of the world that the field was last in. */
  entry: TextEntry | null = null;
  /** What the game has filled a password with, until there is a host to give it to. */
  #unsent = '';

  get text(): string {
    return this.isPassword ? '' : this.draft.text;
  }

  /** A password gets a new handle, so that a request which carries the old one is not affected. */
  setText(text: string): void {
    const draft = limited(draftOf(text), this.maxLength);
    if (draft.text === this.draft.text && (!this.isPassword || draft.text === '')) return;
    this.draft = draftOf(this.#masked(draft.text));
    this.composition = null;
    if (this.isPassword) this.#keep(draft.text);
  }

  setMaxLength(maxLength: number): void {
    this.maxLength = maxLength;
    // The core cannot cut a password, and a part of one would be of no use.
    if (maxLength > 0 && countLetters(this.draft.text) > maxLength) this.setText(this.text);
  }

  setPassword(isPassword: boolean): void {
    const { text } = this;
    this.isPassword = isPassword;
    this.draft = draftOf(this.#masked(text));
    this.composition = this.secret = null;
    if (isPassword) this.#keep(text);
    else this.#unsent = '';
  }

  /** A password stays with the host of the world in which it was typed. */
  enter(entry: TextEntry): void {
    if (entry === this.entry) return;
    if (this.entry && this.isPassword) this.draft = draftOf('');
    this.entry = entry;
    if (this.isPassword) this.#keep(this.#unsent);
  }

  /** Ends any composition, and keeps to the limit that it was let exceed. */
  commit(draft = this.draft): void {
    this.draft = limited(draft, this.maxLength);
    this.composition = null;
  }

  type(text: string): void {
    this.commit(withTyped(this.draft, this.#masked(text)));
  }

  adopt({ text, length, anchor, caret, compositionStart = 0, compositionEnd = 0 }: EditInput): void {
    let line = this.draft.text;
    if (text !== undefined) line = this.#masked(draftOf(text).text);
    else if (length !== undefined && this.isPassword) line = MASK.repeat(Math.min(length, this.maxLength || length));
    const end = caret ?? line.length;
    const draft = selected(line, anchor ?? end, end);
    const range = selectionOf(selected(line, compositionStart, compositionEnd));
    if (range.start === range.end) {
      this.commit(draft);
    } else {
      this.draft = draft;
      this.composition = range;
    }
  }

  describe(sink: FieldSink): void {
    const { draft, composition } = this;
    sink.text(FIELDS.text, this.text);
    sink.number(FIELDS.length, this.isPassword ? draft.text.length : 0);
    sink.number(FIELDS.secret, this.secret?.handle ?? 0);
    sink.number(FIELDS.selectionAnchor, draft.anchor);
    sink.number(FIELDS.caret, draft.caret);
    sink.number(FIELDS.compositionStart, composition?.start ?? 0);
    sink.number(FIELDS.compositionEnd, composition?.end ?? 0);
    sink.number(FIELDS.maxLength, this.maxLength);
  }

  #masked(text: string): string {
    return this.isPassword ? MASK.repeat(countLetters(text)) : text;
  }

  #keep(password: string): void {
    this.secret = this.entry?.newSecret(password) ?? null;
    this.#unsent = this.entry ? '' : password;
  }
}
