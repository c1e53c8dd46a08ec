import { Quad } from '../core/draw/draw-list.ts';
import { isUpright, snap, TIE_BREAK } from '../core/draw/pixel-space.ts';
import type { Cell } from './cell-cache.ts';
import { BORDER } from './cut-cell.ts';
import type { Layer } from './layer.ts';
import type { Platform } from './platform.ts';

/** In square pixels. A transform that cannot be inverted puts a Cairo context out of use for good. */
const LEAST_AREA = 1e-4;

/** In pixels. A canvas on a GPU miscounts the coverage of larger quads, so they are cut down to around the surface. */
const VAST = 1e5;
const MARGIN = 1000;

export function fillQuad(layer: Layer, quads: Float32Array, at: number): void {
  const { space, context } = layer;
  if (isUpright(quads, at)) {
    layer.fillBox(space.snappedBox(quads, at));
    return;
  }
  const x = space.x(quads[at + Quad.topLeftX]);
  const y = space.y(quads[at + Quad.topLeftY]);
  const acrossX = space.x(quads[at + Quad.topRightX]) - x;
  const acrossY = space.y(quads[at + Quad.topRightY]) - y;
  const downX = space.x(quads[at + Quad.bottomLeftX]) - x;
  const downY = space.y(quads[at + Quad.bottomLeftY]) - y;
  if (!hasArea(acrossX * downY - acrossY * downX)) return;
  context.setTransform(acrossX, acrossY, downX, downY, x, y);
  context.fillRect(0, 0, 1, 1);
}

/** This runs for every sprite, so it is one flat function on plain numbers. */
export function drawQuad(
  platform: Platform,
  layer: Layer,
  cell: Cell,
  quads: Float32Array,
  at: number,
  isNearest: boolean,
): void {
  const { space, context } = layer;
  let x = space.x(quads[at + Quad.topLeftX]);
  let y = space.y(quads[at + Quad.topLeftY]);
  let acrossX = space.x(quads[at + Quad.topRightX]) - x;
  let acrossY = space.y(quads[at + Quad.topRightY]) - y;
  let downX = space.x(quads[at + Quad.bottomLeftX]) - x;
  let downY = space.y(quads[at + Quad.bottomLeftY]) - y;
  let u = quads[at + Quad.sourceX] - cell.left + BORDER;
  let v = quads[at + Quad.sourceY] - cell.top + BORDER;
  let width = quads[at + Quad.sourceWidth];
  let height = quads[at + Quad.sourceHeight];

  const isSlanted = !isUpright(quads, at);
  if (!isSlanted) {
    // The edges move to whole pixels and the source rectangle moves with them, so the picture itself stays in place.
    // Of each pair of x and y terms below, one is 0.
    const bias = isNearest ? TIE_BREAK : 0;
    const shiftX = snap(x) - x + bias;
    const shiftY = snap(y) - y + bias;
    const texelsAcross = width / (acrossX + acrossY);
    const texelsDown = height / (downX + downY);
    const left = u + (acrossX === 0 ? shiftY : shiftX) * texelsAcross;
    const top = v + (acrossX === 0 ? shiftX : shiftY) * texelsDown;
    x = snap(x);
    y = snap(y);
    acrossX = snap(space.x(quads[at + Quad.topRightX])) - x;
    acrossY = snap(space.y(quads[at + Quad.topRightY])) - y;
    downX = snap(space.x(quads[at + Quad.bottomLeftX])) - x;
    downY = snap(space.y(quads[at + Quad.bottomLeftY])) - y;
    // At less than half size, that may reach past the border. Then the picture stretches instead.
    u = Math.max(left, 0);
    v = Math.max(top, 0);
    width = Math.min(left + (acrossX + acrossY) * texelsAcross, cell.right - cell.left + 2 * BORDER) - u;
    height = Math.min(top + (downX + downY) * texelsDown, cell.bottom - cell.top + 2 * BORDER) - v;
  }
  if (!hasArea(acrossX * downY - acrossY * downX) || !(width > 0 && height > 0)) return;

  const a = acrossX / width;
  const b = acrossY / width;
  const c = downX / height;
  const d = downY / height;
  context.setTransform(a, b, c, d, x - a * u - c * v, y - b * u - d * v);
  if (isSlanted && !isNearest && platform.drawTurned?.(context, cell, width, height, a, b, c, d)) return;
  if (Math.abs(acrossX) + Math.abs(acrossY) + Math.abs(downX) + Math.abs(downY) > VAST) {
    // The surface's centre and its reach, taken back to the source.
    const { width: surfaceWidth, height: surfaceHeight } = layer.surface.canvas;
    const area = a * d - b * c;
    const centerU = u + (d * (surfaceWidth / 2 - x) - c * (surfaceHeight / 2 - y)) / area;
    const centerV = v + (a * (surfaceHeight / 2 - y) - b * (surfaceWidth / 2 - x)) / area;
    const reach = (Math.max(surfaceWidth, surfaceHeight) + MARGIN) / Math.abs(area);
    [u, width] = within(u, width, centerU, reach * (Math.abs(c) + Math.abs(d)));
    [v, height] = within(v, height, centerV, reach * (Math.abs(a) + Math.abs(b)));
    if (!(width > 0 && height > 0)) return;
  }
  platform.drawPart(context, cell.image, u, v, width, height);
}

function within(from: number, length: number, center: number, reach: number): [from: number, length: number] {
  const start = Math.max(from, center - reach);
  return [start, Math.min(from + length, center + reach) - start];
}

function hasArea(area: number): boolean {
  return Math.abs(area) > LEAST_AREA && Number.isFinite(area);
}
