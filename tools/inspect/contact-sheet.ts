import { ColorNode, Label, Node, type Rect, type Size, Sprite, type SpriteFrame } from '../../core/index.ts';
import type { Exhibit } from './inspection.ts';

/** In pixels, like all of the contact sheet. */
const GAP = 8;
/** Room under each frame, for a line of text. */
const CAPTION_HEIGHT = 16;
const LEAST_CELL_WIDTH = 72;
/** A sheet that would be larger is drawn smaller. */
const LONGEST_SIDE = 4096;

const BACKGROUND = { r: 40, g: 44, b: 52 };
const BACKING = { r: 84, g: 90, b: 104 };

/** Each frame upright, a texel to a pixel, on a backing of its untrimmed size, and over its name. */
export function contactSheet(frames: readonly SpriteFrame[]): Exhibit {
  const sizes = frames.map(({ originalSize: { width, height }, texture: { scale } }) => ({
    width: width * scale,
    height: height * scale,
  }));
  const { cells, size } = layOut(sizes);
  const sheet = new Node();
  for (const [i, frame] of frames.entries()) {
    const position = { x: cells[i].x, y: size.height - cells[i].y - cells[i].height + CAPTION_HEIGHT };
    const sprite = Object.assign(new Sprite(frame), { anchor: { x: 0, y: 0 }, contentSize: sizes[i], position });
    // The backings go behind all the sprites, which can then be drawn in one run.
    sheet.addChild(Object.assign(new ColorNode(BACKING, sizes[i]), { position }), -1).addChild(sprite);
    sheet.addChild(caption(frame.name, { ...cells[i], y: position.y - CAPTION_HEIGHT }), 1);
  }
  const scale = Math.min(1, LONGEST_SIDE / Math.max(size.width, size.height));
  sheet.scale = scale;
  const [width, height] = [size.width, size.height].map((side) => Math.max(Math.round(side * scale), 1));
  return { size: { width, height }, node: sheet, background: BACKGROUND };
}

function caption(text: string, { x, y, width }: Rect): Label {
  const dimensions = { width, height: CAPTION_HEIGHT };
  const label = new Label(text, null, {
    fontSize: 10,
    dimensions,
    wrap: false,
    overflow: 'shrink',
    verticalAlignment: 'center',
  });
  return Object.assign(label, { anchor: { x: 0, y: 0 }, position: { x, y } });
}

/** Rows of cells in reading order, with y down, that make about a square. A row's captions share a line. */
function layOut(pictures: readonly Size[]): { cells: Rect[]; size: Size } {
  const sizes = pictures.map(({ width, height }) => ({
    width: Math.max(Math.ceil(width), LEAST_CELL_WIDTH),
    height: Math.ceil(height) + CAPTION_HEIGHT,
  }));
  const rowLength = 1.2 * Math.sqrt(sizes.reduce((area, it) => area + (it.width + GAP) * (it.height + GAP), 0));
  const cells: Rect[] = [];
  const size = { width: 0, height: GAP };
  for (let first = 0; first < sizes.length; first = cells.length) {
    let [end, length, height] = [first, GAP, 0];
    for (; end < sizes.length && (end === first || length + sizes[end].width / 2 <= rowLength); end++) {
      length += sizes[end].width + GAP;
      height = Math.max(height, sizes[end].height);
    }
    for (let i = first, x = GAP; i < end; x += sizes[i++].width + GAP) {
      cells.push({ x, y: size.height, width: sizes[i].width, height });
    }
    size.width = Math.max(size.width, length);
    size.height += height + GAP;
  }
  return { cells, size };
}
