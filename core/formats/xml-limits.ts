import { positionIn } from '../assets/decode-text.ts';
import { DEEPEST_NESTING } from '../assets/parse-json.ts';
import { KinoraError } from '../errors/errors.ts';

/** A map of 1,000 × 1,000 cells has half as many, if it is saved with an element for each. */
export const MOST_ELEMENTS = 2_000_000;

/** Inside these, a `<` opens nothing. */
const CLOSERS: Readonly<Record<string, string | undefined>> = { '<!--': '-->', '<![CDATA[': ']]>', '<?': '?>' };

/** Goes over the tags before the parser does, which recurses and keeps all it finds. Other faults are left to it. */
export function checkXmlLimits(text: string, file: string): void {
  const marks = /<!--|<!\[CDATA\[|<[?/!]?|"[^"<]*"|'[^'<]*'|\/?>/g;
  let [depth, elements, isInTag] = [0, 0, false];
  for (let found = marks.exec(text); found; found = marks.exec(text)) {
    const [mark] = found;
    const closer = mark[0] === '<' && CLOSERS[mark];
    if (closer) {
      const end = text.indexOf(closer, marks.lastIndex);
      if (end < 0) return;
      marks.lastIndex = end + closer.length;
    } else if (mark === '<') {
      isInTag = true;
      const fault =
        (++depth > DEEPEST_NESTING && `elements are nested more than ${DEEPEST_NESTING} deep`) ||
        (++elements > MOST_ELEMENTS && `the file has more than the limit of ${MOST_ELEMENTS} elements`);
      if (fault) throw new KinoraError(`${file}:${positionIn(text, found.index).line}: ${fault}`);
    } else if (mark === '</') {
      depth = Math.max(depth - 1, 0);
    } else if (mark.endsWith('>')) {
      if (isInTag && mark === '/>') depth--;
      isInTag = false;
    }
  }
}
