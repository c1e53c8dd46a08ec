import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { MOST_TEXT_BYTES } from '../../core/assets/decode-text.ts';
import { DEEPEST_NESTING } from '../../core/assets/parse-json.ts';
import { LONGEST_SIDE, MOST_PIXELS } from '../../core/draw/limits.ts';
import { DEEPEST_COMMANDS } from '../../core/draw/soundness.ts';
import { MOST_PLIST_BYTES } from '../../core/formats/binary-plist.ts';
import { MOST_ELEMENTS } from '../../core/formats/xml-limits.ts';
import { MOST_SAMPLE_BYTES } from '../../core/images/decoders/deflate.ts';
import { MOST_JPEG_PIXELS } from '../../core/images/decoders/jpeg.ts';
import { MOST_EMBEDDED_BYTES } from '../../core/particles/effect-texture.ts';
import { MOST_PARTICLES } from '../../core/particles/settings.ts';
import { LAST_TICK, LEAST_TICK_RATE, LONGEST_LINE, MOST_LOG_BYTES } from '../../core/replay/limits.ts';
import { DEEPEST_TREE } from '../../core/scene/tree.ts';
import { MOST_FONT_BYTES } from '../../core/text/outline/open-font.ts';
import { FARTHEST_CELL } from '../../core/tilemap/cell-store.ts';
import { MOST_GID } from '../../core/tilemap/flip-flags.ts';
import { DEEPEST } from '../../core/tilemap/read/part.ts';
import { MOST_CELLS } from '../../core/tilemap/read/read-cells.ts';
import { MOST_FRAMES, MOST_TILES } from '../../core/tilemap/read/read-tileset.ts';
import { MOST_DETAILS, MOST_LAYERS } from '../../core/tilemap/read/tally.ts';
import { MOST_FILE_BYTES } from '../../hosts/node/read-within-limits.ts';
import { ROOT } from '../support/golden.ts';

it("the manual's table has the numbers that the code keeps", () => {
  const [table] = readFileSync(`${ROOT}docs/limits.md`, 'utf8').split('\n## ');
  const rows = Array.from(table.matchAll(/^\| (.+?) \| ([\d,.]+)( MiB)?/gm), ([, what, digits, unit]) => [
    what,
    Number(digits.replaceAll(',', '')) * (unit ? 1024 * 1024 : 1),
  ]);
  expect(Object.fromEntries(rows)).toEqual({
    'A side of a picture': LONGEST_SIDE,
    'The area of a picture': MOST_PIXELS,
    'The samples of a PNG or TIFF': MOST_SAMPLE_BYTES,
    'A JPEG whose pixels are read': MOST_JPEG_PIXELS,
    'A font, unpacked': MOST_FONT_BYTES,
    'An embedded particle texture, unpacked': MOST_EMBEDDED_BYTES,
    Particles: MOST_PARTICLES,
    'Map cells': MOST_CELLS,
    'Layers of a map': MOST_LAYERS,
    "A cell's distance from the origin": FARTHEST_CELL,
    'Tiles cut from one image': MOST_TILES,
    "A tile's id": MOST_GID,
    'Frames of a tile': MOST_FRAMES,
    'Points, property values and frames': MOST_DETAILS,
    'Nesting of groups, properties and templates': DEEPEST,
    'Nesting of JSON, XML and property lists': DEEPEST_NESTING,
    'A file of XML, JSON or other text': MOST_TEXT_BYTES,
    'XML elements': MOST_ELEMENTS,
    'A binary property list, unpacked': MOST_PLIST_BYTES,
    'Depth of the tree': DEEPEST_TREE,
    'Nesting in a serialised draw list': DEEPEST_COMMANDS,
    Ticks: LAST_TICK,
    "A log's tick rate, at least": LEAST_TICK_RATE,
    'A line of a log': LONGEST_LINE,
    'A log': MOST_LOG_BYTES,
    'An asset file that Node loads': MOST_FILE_BYTES,
  });
});
