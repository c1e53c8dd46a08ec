// The one style of the game's art: flat colours, lit from the top left, inside a dark line.

import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { type Canvas, createCanvas, GlobalFonts, Path2D, type SKRSContext2D } from '@napi-rs/canvas';
import { Color } from '../../../core/math/color.ts';

export const PIXELS_PER_POINT = 2;

export const PALETTE = {
  ink: '#2a2140',
  cream: '#fff6d8',
  gold: '#ffc93c',
  grass: '#84c151',
  leaf: '#4fa548',
  pine: '#2f8660',
  blossom: '#f7a1bd',
  sand: '#ebcb8e',
  wood: '#b57540',
  stone: '#c5c0c9',
  water: '#4dbbdc',
  red: '#e5534b',
  blue: '#4c7fdc',
  magic: '#6fe9ff',
  slate: '#463c68',
} as const;

GlobalFonts.registerFromPath(
  fileURLToPath(import.meta.resolve('@fontsource/inter/files/inter-latin-900-normal.woff2')),
  'Inter Black',
);

export const asset = (name: string): URL => new URL(`../../../examples/tower-defence/assets/${name}`, import.meta.url);

const mixed = (from: string, to: string, share: number): string =>
  Color.toHex(Color.lerp(Color.fromHex(from), Color.fromHex(to), share));
export const darker = (color: string, share = 0.25): string => mixed(color, PALETTE.ink, share);
export const lighter = (color: string, share = 0.3): string => mixed(color, PALETTE.cream, share);

// Shapes are SVG paths, which join by being added together.
export const oval = (x: number, y: number, rx: number, ry = rx): string =>
  `M${x - rx} ${y}a${rx} ${ry} 0 1 1 ${2 * rx} 0a${rx} ${ry} 0 1 1 ${-2 * rx} 0Z`;

export function box(x: number, y: number, width: number, height: number, r = 1): string {
  const [across, down] = [width - 2 * r, height - 2 * r];
  const turn = (dx: number, dy: number): string => `a${r} ${r} 0 0 1 ${dx} ${dy}`;
  return `M${x + r} ${y}h${across}${turn(r, r)}v${down}${turn(-r, r)}h${-across}${turn(-r, -r)}v${-down}${turn(r, -r)}Z`;
}

export function star(points: number, outer: number, inner: number): string {
  const corners = Array.from({ length: 2 * points }, (_, i) => {
    const [radius, angle] = [i % 2 ? inner : outer, (i * Math.PI) / points];
    return `${(radius * Math.sin(angle)).toFixed(2)} ${(-radius * Math.cos(angle)).toFixed(2)}`;
  });
  return `M${corners.join('L')}Z`;
}

export type Picture = (brush: Brush) => void;

/** A canvas that is measured in points, with y down. */
export class Brush {
  readonly canvas: Canvas;
  readonly context: SKRSContext2D;

  constructor(width: number, height: number) {
    this.canvas = createCanvas(width * PIXELS_PER_POINT, height * PIXELS_PER_POINT);
    this.context = Object.assign(this.canvas.getContext('2d'), { lineCap: 'round', lineJoin: 'round' } as const);
    this.context.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
  }

  at(x: number, y: number, picture: Picture, scale = 1, degrees = 0): this {
    this.context.save();
    this.context.translate(x, y);
    this.context.rotate((degrees * Math.PI) / 180);
    this.context.scale(scale, scale);
    picture(this);
    this.context.restore();
    return this;
  }

  inside(path: string, picture: Picture): this {
    return this.at(0, 0, () => {
      this.context.clip(new Path2D(path));
      picture(this);
    });
  }

  flat(path: string, color: SKRSContext2D['fillStyle']): this {
    Object.assign(this.context, { fillStyle: color }).fill(new Path2D(path));
    return this;
  }

  line(path: string, color: string, lineWidth = 1): this {
    Object.assign(this.context, { strokeStyle: color, lineWidth }).stroke(new Path2D(path));
    return this;
  }

  /** A body with a lit rim, and a shaded side that is `depth` wide. */
  solid(path: string, color: string, depth = 2.5, edge = 1): this {
    if (edge > 0) this.line(path, darker(color, 0.72), 2 * edge);
    return this.flat(path, darker(color)).inside(path, () =>
      this.at(-0.7 * depth, -depth, () => this.flat(path, lighter(color, 0.4))).at(-0.7 * depth, -depth, () =>
        this.inside(path, () => this.at(0.95 * depth, 1.45 * depth, () => this.flat(path, color))),
      ),
    );
  }

  /** A thick line with an edge, such as an arm or a pole. */
  limb(path: string, color: string, width: number): this {
    return this.line(path, darker(color, 0.72), width + 2).line(path, color, width);
  }

  /** `color` is #rrggbb, and fades from `alpha`, two hex digits, to nothing. */
  glow(x: number, y: number, radius: number, color: string, alpha = 'ff', squash = 1): this {
    return this.at(x, y, ({ context }) => {
      context.scale(1, squash);
      const gradient = context.createRadialGradient(0, 0, 0.4 * radius, 0, 0, radius);
      gradient.addColorStop(0, color + alpha);
      gradient.addColorStop(1, `${color}00`);
      this.flat(oval(0, 0, radius), gradient);
    });
  }

  shadow(x: number, y: number, radius: number): this {
    return this.glow(x, y, radius, '#1c2b3a', '66', 0.45);
  }

  /** A gradient through `colors`, from the height `top` to `bottom`. */
  ramp(top: number, bottom: number, ...colors: string[]): SKRSContext2D['fillStyle'] {
    const gradient = this.context.createLinearGradient(0, top, 0, bottom);
    for (const [i, color] of colors.entries()) gradient.addColorStop(i / (colors.length - 1), color);
    return gradient;
  }

  widthOf(text: string, size: number): number {
    return Object.assign(this.context, { font: `${size}px "Inter Black"` }).measureText(text).width;
  }

  /** Centred on x, with its baseline at y. */
  text(text: string, x: number, y: number, size: number, color: SKRSContext2D['fillStyle'], edge = size / 9): this {
    const left = x - this.widthOf(text, size) / 2;
    const context = Object.assign(this.context, { strokeStyle: PALETTE.ink, lineWidth: 2 * edge, fillStyle: color });
    for (const drop of [0, 0.4, 0.8]) context.strokeText(text, left, y + drop * edge);
    context.fillText(text, left, y);
    return this;
  }

  async save(name: string): Promise<void> {
    const { canvas } = this;
    const bytes = name.endsWith('.webp') ? canvas.encode('webp', 92) : canvas.encode('png');
    await writeFile(asset(name), await bytes);
  }
}
