import { decodeDocument } from '../../assets/decode-text.ts';
import type { LoadContext } from '../../assets/loader.ts';
import { parseJson } from '../../assets/parse-json.ts';
import { beside } from '../../assets/paths.ts';
import { isRecord } from '../../errors/checks.ts';
import { KinoraError, messageOf } from '../../errors/errors.ts';
import { parseXml } from '../../formats/xml.ts';
import { Part } from './part.ts';
import type { Tally } from './tally.ts';
import { partOfXml } from './tmx.ts';

const KINDS = ['map', 'tileset', 'template'] as const;
type Kind = (typeof KINDS)[number];

/** How a file is to be read. */
export interface Setting {
  readonly context: LoadContext;
  /** Pixels per point. */
  readonly scale: number;
}

/** What every reader needs. */
export interface Reading extends Setting {
  readonly tally: Tally;
}

/** A Tiled file, XML or JSON by its content. */
export async function parseDocument(bytes: Uint8Array, file: string): Promise<{ kind: Kind; root: Part }> {
  const text = await decodeDocument(bytes, file);
  const stranger = (cause: string): never => {
    throw new KinoraError(`${file}: this is not a file of Tiled's, as ${cause}. Save it from Tiled as TMX or JSON.`);
  };
  if (/^\s*</.test(text)) {
    const root = parseXml(text, file);
    const kind = KINDS.find((name) => name === root.name) ?? stranger(`it begins with <${root.name}>`);
    return { kind, root: partOfXml(root, file) };
  }
  if (!/^\s*\{/.test(text)) stranger(text.trim() === '' ? 'it is empty' : 'it is neither XML nor a JSON object');
  const json = parseJson(text, file);
  const fields = isRecord(json) ? json : {};
  // Before Tiled 1.0, files did not say what they were.
  const type = fields.type ?? ('layers' in fields ? 'map' : 'tilewidth' in fields && 'tileset');
  const kind = KINDS.find((name) => name === type) ?? stranger('its type is not "map", "tileset" or "template"');
  return { kind, root: new Part(fields, file) };
}

export async function parseAs(wanted: Kind, bytes: Uint8Array, file: string): Promise<Part> {
  const { kind, root } = await parseDocument(bytes, file);
  if (kind !== wanted) throw new KinoraError(`${file}: this is a ${kind}, where a ${wanted} is needed`);
  return root;
}

/** The file that `owner`, in `part`, refers to as `reference`. */
export async function readReferenced(
  part: Part,
  owner: string,
  reference: string,
  context: LoadContext,
): Promise<Uint8Array> {
  try {
    return await context.read(beside(part.file, reference));
  } catch (cause) {
    const reason = messageOf(cause).replace(/\.$/, '');
    const remedy = 'Copy it there, or correct the path in Tiled.';
    return part.fail(`${owner} needs ${reference}, which cannot be read (${reason}). ${remedy}`, cause);
  }
}

/** Like `Promise.all`, but of several failures it is the first in the file that is told, and not the quickest. */
export async function allInOrder<T>(promises: readonly Promise<T>[]): Promise<T[]> {
  return (await Promise.allSettled(promises)).map((result) => {
    if (result.status === 'rejected') throw result.reason;
    return result.value;
  });
}
