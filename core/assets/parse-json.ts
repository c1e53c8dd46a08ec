import { KinoraError } from '../errors/errors.ts';
import { positionIn, splitLines } from './decode-text.ts';

/** Of JSON, XML and property lists. Far deeper ones can be parsed, but then neither walked nor written again. */
export const DEEPEST_NESTING = 512;

/** `JSON.parse` with an error that names the line and column. Engines word theirs differently, and often give neither. */
export function parseJson(text: string, file: string, firstLine = 1): unknown {
  const placeOf = (at: number): string => {
    const { line, column } = positionIn(text, at);
    return `${file}:${firstLine + line - 1}:${column}`;
  };
  const { depth, at: tooDeepAt } = followBrackets(text);
  if (depth > DEEPEST_NESTING) {
    throw new KinoraError(`${placeOf(tooDeepAt)}: the JSON is nested more than ${DEEPEST_NESTING} deep`);
  }
  try {
    return JSON.parse(text);
  } catch (cause) {
    const { at, expected } = findFault(text);
    const found = at < text.length ? JSON.stringify(splitLines(text.slice(at, at + 20))[0]) : 'the end';
    throw new KinoraError(`${placeOf(at)}: this is not valid JSON: expected ${expected}, but found ${found}`, {
      cause,
    });
  }
}

/** How many brackets are open, and how many of them are braces: at the end, or where they are nested too deeply. */
export function followBrackets(text: string): { depth: number; objects: number; at: number } {
  let [lists, objects, at, isInString] = [0, 0, 0, false];
  for (; at < text.length; at++) {
    const character = text[at];
    if (character === '"') isInString = !isInString;
    else if (isInString) at += character === '\\' ? 1 : 0;
    else if (character === '[' || character === ']') lists += character === '[' ? 1 : -1;
    else if (character === '{' || character === '}') objects += character === '{' ? 1 : -1;
    if (lists + objects > DEEPEST_NESTING) break;
  }
  return { depth: lists + objects, objects, at };
}

const SPACE = /[ \t\r\n]*/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids exactly these inside a string.
const STRING_PIECE = /[^"\\\u0000-\u001f]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;

function matchLength(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex - at : 0;
}

const scalarLength = (text: string, at: number): number => matchLength(SCALAR, text, at);

/** Of the string that opens at `start`, or 0. One pattern for all of it would overflow the stack on a long one. */
function stringLength(text: string, start: number): number {
  if (text[start] !== '"') return 0;
  let at = start;
  for (let length = 1; length > 0; length = matchLength(STRING_PIECE, text, at)) at += length;
  return text[at] === '"' ? at + 1 - start : 0;
}

/** Walks the grammar up to the first token that does not fit. */
function findFault(text: string): { at: number; expected: string } {
  let at = 0;
  const take = (token: string | typeof stringLength): boolean => {
    at += matchLength(SPACE, text, at);
    const length = typeof token === 'string' ? Number(text[at] === token) : token(text, at);
    at += length;
    return length > 0;
  };

  const closers: string[] = [];
  for (;;) {
    if (closers.at(-1) === '}') {
      if (!take(stringLength)) return { at, expected: 'a name in double quotes' };
      if (!take(':')) return { at, expected: 'a colon' };
    }
    const closer = (take('{') && '}') || (take('[') && ']');
    if (closer && !take(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer && !take(stringLength) && !take(scalarLength)) return { at, expected: 'a value' };
    while (closers.length > 0 && take(closers[closers.length - 1])) closers.pop();
    if (closers.length === 0) {
      take('');
      return { at, expected: 'nothing more' };
    }
    if (!take(',')) return { at, expected: `a comma or ${closers.at(-1)}` };
  }
}
