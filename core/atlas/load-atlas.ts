import { readForScale } from '../assets/content-scale.ts';
import { decodeDocument } from '../assets/decode-text.ts';
import type { LoadContext } from '../assets/loader.ts';
import { parseJson } from '../assets/parse-json.ts';
import { beside } from '../assets/paths.ts';
import { KinoraError, messageOf } from '../errors/errors.ts';
import { isBinaryPlist, parsePlist } from '../formats/plist.ts';
import { whyMiscounted } from './aseprite.ts';
import { Atlas, type Pack } from './atlas.ts';
import { Entry } from './entry.ts';
import { readJsonSheet } from './json-sheet.ts';
import { loadPageTexture, type Source } from './page-texture.ts';
import { readPlistSheet } from './plist-sheet.ts';
import type { Sheet } from './sheet.ts';

export async function loadAtlas(path: string, image: string | undefined, context: LoadContext): Promise<Atlas> {
  const { file, bytes, scale } = await readForScale(path, context);
  const sheet = await readSheet(bytes, file);
  const others = [...new Set(sheet.relatedFiles.map((name) => beside(file, name)))];
  const relatedFiles = others.filter((other) => other !== beside('', file));
  if (image !== undefined && sheet.pages.length + relatedFiles.length > 1) {
    throw new KinoraError(`${file} has several images, so one texture cannot take their place. Leave that option out.`);
  }

  const reason = whyMiscounted(sheet);
  if (reason) {
    context.warn(
      `${file}: its tags and slices may fall on the wrong frames, as ${reason}. ` +
        'Export each sprite whole to a sheet of its own, or use framesStartingWith.',
    );
  }

  const density = file === path ? undefined : await densityBeside(path, sheet, context);
  const packs = [await loadPack(sheet, { file, scale, density, image }, context)];
  // One at a time, so that warnings and errors come in the same order every time.
  for (const other of relatedFiles) {
    const otherBytes = await context.read(other).catch((cause: unknown) => {
      throw new KinoraError(`${file}: a file of its multi-pack cannot be read. ${messageOf(cause)}`, { cause });
    });
    packs.push(await loadPack(await readSheet(otherBytes, other), { file: other, scale, density }, context));
  }
  return new Atlas(file, packs, context.warn);
}

/**
 * TexturePacker counts `scale` from the artist's originals, so the @2x sheet of a pair often says 1 and the plain one
 * 0.5. The first stands in for the second, and must give sprites of the same size.
 */
async function densityBeside(plainPath: string, sheet: Sheet, { read }: LoadContext): Promise<number | undefined> {
  if (!sheet.format.startsWith('json') || sheet.pages[0].scale !== 1) return undefined;
  const bytes = await read(plainPath).catch(() => null);
  return bytes ? 2 * (await readSheet(bytes, plainPath)).pages[0].scale : undefined;
}

async function loadPack(sheet: Sheet, source: Source, context: LoadContext): Promise<Pack> {
  const textures = await Promise.allSettled(sheet.pages.map((page) => loadPageTexture(page, source, context)));
  return {
    sheet,
    textures: textures.map((result) => {
      if (result.status === 'rejected') throw result.reason;
      return result.value;
    }),
  };
}

/** By content, and not by name. */
async function readSheet(bytes: Uint8Array, file: string): Promise<Sheet> {
  const text = isBinaryPlist(bytes) ? '<' : await decodeDocument(bytes, file);
  const start = text.trimStart()[0];
  if (start !== '<' && start !== '{') {
    const fault = start === undefined ? 'the file is empty' : 'this is not a property list or a JSON object';
    throw new KinoraError(`${file}: ${fault}. Export the atlas for Cocos2d, or as JSON.`);
  }
  const sheet =
    start === '<'
      ? readPlistSheet(new Entry(await parsePlist(bytes, file), file))
      : readJsonSheet(new Entry(parseJson(text, file), file));
  if (sheet.pages.some(({ frames }) => frames.length > 0)) return sheet;
  throw new KinoraError(`${file}: it has no frames. Is it the data file of an atlas, with some sprites packed in it?`);
}
