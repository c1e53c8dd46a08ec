import type { Field, FieldSink } from './fields.ts';

type FieldValue = number | boolean | string;

/** Holds the fields that it was last told, and notices whether it is told the same again. */
export class Transcript implements FieldSink {
  readonly wantsDefaults = false;
  /** Each field, and then its value. */
  readonly #entries: (Field<FieldValue> | FieldValue)[] = [];
  #next = 0;
  /** Only `end` lowers it, so that a change is not lost if the telling throws half way. */
  #hasChanged = false;

  begin(): this {
    this.#next = 0;
    return this;
  }

  // Three alike, so that each compares values of one type.

  number(field: Field<number>, value: number): void {
    if (value !== field.initial && this.#nextValueOf(field) !== value) this.#amend(field, value);
  }

  flag(field: Field<boolean>, value: boolean): void {
    if (value !== field.initial && this.#nextValueOf(field) !== value) this.#amend(field, value);
  }

  text(field: Field<string>, value: string): void {
    if (value !== field.initial && this.#nextValueOf(field) !== value) this.#amend(field, value);
  }

  /** Returns whether the fields differ from those at the last `end`. */
  end(): boolean {
    const isShorter = this.#next < this.#entries.length;
    if (!isShorter && !this.#hasChanged) return false;
    if (isShorter) this.#entries.length = this.#next;
    this.#hasChanged = false;
    return true;
  }

  retell(sink: FieldSink): void {
    const entries = this.#entries;
    for (let i = 0; i < entries.length; i += 2) {
      const value = entries[i + 1];
      if (typeof value === 'number') sink.number(entries[i] as Field<number>, value);
      else if (typeof value === 'string') sink.text(entries[i] as Field<string>, value);
      else sink.flag(entries[i] as Field<boolean>, value as boolean);
    }
  }

  #nextValueOf(field: Field<FieldValue>): unknown {
    const at = this.#next;
    this.#next = at + 2;
    return this.#entries[at] === field ? this.#entries[at + 1] : undefined;
  }

  #amend(field: Field<FieldValue>, value: FieldValue): void {
    this.#entries[this.#next - 2] = field;
    this.#entries[this.#next - 1] = value;
    this.#hasChanged = true;
  }
}
