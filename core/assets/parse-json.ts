import { KinoraError } from '../errors/errors.ts';
import { splitLines } from './decode-text.ts';

/** `JSON.parse` with an error that names the line and column. Engines word theirs differently, and often give neither. */
export function parseJson(text: string, file: string, firstLine = 1): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const { at, expected } = findFault(text);
    const lines = splitLines(text.slice(0, at));
    const place = `${file}:${firstLine + lines.length - 1}:${lines[lines.length - 1].length + 1}`;
    const found = at < text.length ? JSON.stringify(splitLines(text.slice(at, at + 20))[0]) : 'the end';
    throw new KinoraError(`${place}: this is not valid JSON: expected ${expected}, but found ${found}`, { cause });
  }
}

const SPACE = /[ \t\r\n]*/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids exactly these inside a string.
const STRING = /"[^"\\\u0000-\u001f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\u0000-\u001f]*)*"/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;

/** Walks the grammar up to the first token that does not fit. */
function findFault(text: string): { at: number; expected: string } {
  let at = 0;
  const take = (token: RegExp | string): boolean => {
    SPACE.lastIndex = at;
    at += SPACE.exec(text)?.[0].length ?? 0;
    if (typeof token !== 'string') token.lastIndex = at;
    const match = typeof token === 'string' ? text[at] === token && token : token.exec(text)?.[0];
    at += match ? match.length : 0;
    return Boolean(match);
  };

  const closers: string[] = [];
  for (;;) {
    if (closers.at(-1) === '}') {
      if (!take(STRING)) return { at, expected: 'a name in double quotes' };
      if (!take(':')) return { at, expected: 'a colon' };
    }
    const closer = (take('{') && '}') || (take('[') && ']');
    if (closer && !take(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer && !take(STRING) && !take(SCALAR)) return { at, expected: 'a value' };
    while (closers.length > 0 && take(closers[closers.length - 1])) closers.pop();
    if (closers.length === 0) {
      take('');
      return { at, expected: 'nothing more' };
    }
    if (!take(',')) return { at, expected: `a comma or ${closers.at(-1)}` };
  }
}
