import type { EditInput } from '../../../core/input/input-event.ts';
import type { Rect } from '../../../core/math/rect.ts';
import { type Draft, draftOf, limited } from '../../../core/ui/text-field/draft.ts';
import type { Editing } from '../../../core/ui/text-field/effect.ts';
import { maskedEdit, unmasked } from '../../common/password-draft.ts';

const STYLE = {
  all: 'initial',
  position: 'absolute',
  boxSizing: 'border-box',
  opacity: '0',
  pointerEvents: 'none',
  // iOS shows the caret of an unseen input, and zooms in on one with smaller letters.
  caretColor: 'transparent',
  font: '16px sans-serif',
};

/** With an empty `form` it is no part of a form around the game. */
const ATTRIBUTES = { class: 'kinora-input', tabindex: '-1', form: '', autocapitalize: 'off', spellcheck: 'false' };

/**
 * The browser's own editor, standing in for one field, with its IME, clipboard and on-screen keyboard. Each spell of
 * editing gets a new one, so that no undo can bring one field's text into another.
 */
export class HiddenInput {
  readonly element = document.createElement('input');
  /** A password's handle, or 0. */
  readonly secret: number;
  readonly #secrets: Map<number, string>;
  #maxLength = 0;
  /** The part of the text that an IME is still working on. */
  #composing = '';
  /** What the core knows. */
  #told = { ...draftOf(''), composing: '' };

  constructor(secret: number, secrets: Map<number, string>) {
    const { element } = this;
    this.secret = secret;
    this.#secrets = secrets;
    element.type = secret ? 'password' : 'text';
    element.autocomplete = secret ? 'current-password' : 'off';
    for (const [name, value] of Object.entries(ATTRIBUTES)) element.setAttribute(name, value);
    Object.assign(element.style, STYLE);
    element.addEventListener('compositionupdate', ({ data }) => {
      this.#composing = data;
    });
    for (const type of ['compositionend', 'blur']) {
      element.addEventListener(type, () => {
        this.#composing = '';
      });
    }
  }

  get hasFocus(): boolean {
    return holdsFocus(this.element);
  }

  get draft(): Draft {
    const { value: text, selectionStart, selectionEnd, selectionDirection } = this.element;
    const [start, end] = [selectionStart ?? 0, selectionEnd ?? 0];
    return selectionDirection === 'backward'
      ? { text, anchor: end, caret: start }
      : { text, anchor: start, caret: end };
  }
  /** Only what differs is written, because writing ends a composition and forgets what could be undone. */
  set draft({ text, anchor, caret }: Draft) {
    if (text !== this.element.value) {
      this.element.value = text;
      this.#composing = '';
    }
    if (anchor === this.draft.anchor && caret === this.draft.caret) return;
    const direction = caret < anchor ? 'backward' : 'forward';
    this.element.setSelectionRange(Math.min(anchor, caret), Math.max(anchor, caret), direction);
  }

  /** Whether the text has changed since the core was told. */
  get isAhead(): boolean {
    return this.element.value !== this.#told.text;
  }

  /** Becomes what the core says that the field is. */
  follow({ text, anchor, caret, maxLength, inputMode, placeholder }: Editing): void {
    this.#maxLength = maxLength;
    this.element.inputMode = inputMode;
    this.element.ariaLabel = placeholder;
    this.draft = this.secret ? unmasked({ anchor, caret }, this.#secrets.get(this.secret)) : { text, anchor, caret };
    this.#told = { ...this.draft, composing: this.#composing };
  }

  /** In CSS pixels. */
  place({ x, y, width, height }: Rect): void {
    Object.assign(this.element.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
  }

  /** What the core has yet to be told, if anything. Of a password that is only how many letters, and where among them. */
  takeEdit(): EditInput | null {
    if (this.isAhead && this.secret) this.draft = limited(this.draft, this.#maxLength);
    const [told, composing] = [this.#told, this.#composing];
    const { text, anchor, caret } = this.draft;
    if (text === told.text && anchor === told.anchor && caret === told.caret && composing === told.composing)
      return null;
    this.#told = { text, anchor, caret, composing };

    if (this.secret) {
      this.#secrets.set(this.secret, text);
      return maskedEdit({ text, anchor, caret }, told.text);
    }
    // No event says where a composition lies, and a phone may reopen any word. But the caret is always within it.
    const start = composing ? text.indexOf(composing, Math.max(anchor, caret) - composing.length) : -1;
    const range = start >= 0 && { compositionStart: start, compositionEnd: start + composing.length };
    return { type: 'edit', text, anchor, caret, ...range };
  }
}

/** Unlike `:focus`, it stays true while another window is in front. */
export function holdsFocus(element: Element): boolean {
  return (element.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement === element;
}
