// Paints the pictures of examples/fireflies. Run it with: npm run art

import { writeFile } from 'node:fs/promises';
import { createCanvas, Path2D, type SKRSContext2D } from '@napi-rs/canvas';
import { Random } from '../../core/index.ts';
import { CELLS, DIGIT_WIDTH } from '../../examples/fireflies/sheet.ts';

type Context = SKRSContext2D;
type Stops = readonly (readonly [offset: number, color: string])[];

const PIXELS_PER_POINT = 2;
const random = new Random(5);

function fill(context: Context, color: string, path: string): void {
  context.fillStyle = color;
  context.fill(new Path2D(path));
}

function stroke(context: Context, color: string, width: number, path: string): void {
  Object.assign(context, { strokeStyle: color, lineWidth: width, lineCap: 'round', lineJoin: 'round' });
  context.stroke(new Path2D(path));
}

function oval(context: Context, color: string, x: number, y: number, width: number, height = width, tilt = 0): void {
  context.fillStyle = color;
  context.beginPath();
  context.ellipse(x, y, width, height, tilt, 0, 2 * Math.PI);
  context.fill();
}

function halo(context: Context, x: number, y: number, radius: number, stops: Stops): void {
  const gradient = context.createRadialGradient(x, y, 0, x, y, radius);
  for (const [offset, color] of stops) gradient.addColorStop(offset, color);
  context.fillStyle = gradient;
  context.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
}

function ridge(context: Context, color: string, heightAt: (x: number) => number, pines: number): void {
  const points = Array.from({ length: 121 }, (_, i) => `L${i * 4} ${heightAt(i * 4)}`);
  fill(context, color, `M0 320${points.join('')}L480 320Z`);
  for (let i = 0; i < pines; i++) {
    const x = 240 + random.pick([-1, 1]) * random.range(70, 240);
    const size = random.range(0.6, 1.2) * (heightAt(x) / 9 - 16);
    for (let tier = 0; tier < 3; tier++) {
      const half = size * (0.8 - tier * 0.18);
      fill(context, color, `M${x - half} ${heightAt(x) + 2 - tier * size * 0.8}h${2 * half}l${-half} ${-size * 1.5}Z`);
    }
  }
}

function meadow(context: Context): void {
  const sky = context.createLinearGradient(0, 0, 0, 250);
  sky.addColorStop(0, '#0b1238');
  sky.addColorStop(0.55, '#272a68');
  sky.addColorStop(0.85, '#6a4585');
  sky.addColorStop(1, '#c9718a');
  context.fillStyle = sky;
  context.fillRect(0, 0, 480, 320);
  for (let i = 0; i < 130; i++) {
    const y = random.range(0, 190);
    oval(
      context,
      `rgba(235,240,255,${random.range(0.2, 0.9) * (1 - y / 220)})`,
      random.range(0, 480),
      y,
      random.range(0.3, 0.9),
    );
  }
  halo(context, 396, 72, 70, [
    [0, '#fff4d655'],
    [1, '#fff4d600'],
  ]);
  oval(context, '#fdf3d5', 396, 72, 21);
  oval(context, '#ecdfba', 388, 66, 4.5);
  oval(context, '#ecdfba', 403, 80, 3.2);
  oval(context, '#ecdfba', 403, 63, 2);

  ridge(context, '#453a7a', (x) => 214 + 15 * Math.sin(x / 61 + 1) + 5 * Math.sin(x / 23), 0);
  ridge(context, '#262c5c', (x) => 242 + 10 * Math.sin(x / 83 + 3.5), 22);
  ridge(context, '#142142', (x) => 276 + 6 * Math.sin(x / 70), 5);
  ridge(context, '#0a1529', (x) => 304 + 3 * Math.sin(x / 40), 0);
  for (let i = 0; i < 260; i++) {
    const [x, height, lean] = [random.range(0, 480), random.range(12, 34), random.range(-9, 9)];
    fill(
      context,
      '#0a1529',
      `M${x} 312q0 ${-height * 0.6} ${lean} ${-height}Q${x + 2} ${312 - height * 0.5} ${x + 3} 312Z`,
    );
  }
}

function firefly(context: Context, wingTilt: number): void {
  oval(context, '#ffe873', 9, 13, 6.5, 4.4, -0.2);
  oval(context, '#fffbd9', 8, 13, 3.8, 2.5, -0.2);
  oval(context, '#59406b', 16.5, 11.5, 4, 3.7);
  oval(context, '#f08a5d', 21, 10.5, 3.2);
  oval(context, '#1b1430', 22.2, 10, 0.9);
  stroke(context, '#f08a5d', 0.7, 'M21.5 7.5q1 -3.5 4.5 -3.5');
  oval(context, '#e6f2ffb0', 16 - 5.5 * Math.cos(wingTilt), 9.5 - 4.4 * Math.sin(wingTilt), 5.4, 2.3, wingTilt);
}

const JAR = 'M16 14v5q-11 4 -11 16v36q0 11 11 11h32q11 0 11 -11v-36q0 -12 -11 -16v-5Z';
const DIGITS = [
  'M9 5q-5 0 -5 9t5 9t5 -9t-5 -9',
  'M5.5 8.5L10 5v18',
  'M4.5 9q0.5 -4 4.5 -4t4.5 4q0 3 -9 14h9.5',
  'M4.5 5h9l-5 7q5.5 0 5.5 5.5q0 5.5 -5 5.5q-3.5 0 -5 -3',
  'M12 23v-18l-8.5 12.5h11.5',
  'M13.5 5h-8l-0.7 8q9.2 -3 9.2 4.5q0 5.5 -5 5.5q-3.5 0 -5 -2.5',
  'M11.5 5q-7.5 4 -7.5 12.5q0 5.5 5 5.5t5 -5t-5 -5q-3.5 0 -5 3',
  'M4 5h10l-6.5 18',
  'M9 13q-4 -1 -4 -4q0 -4 4 -4t4 4q0 3 -4 4q-5 1 -5 5q0 5 5 5t5 -5q0 -4 -5 -5',
  'M6.5 23q7.5 -4 7.5 -12.5q0 -5.5 -5 -5.5t-5 5t5 5q3.5 0 5 -3',
];

/** Each paints from its cell's top left. What the game tints is white. */
const PICTURES: Readonly<Record<keyof typeof CELLS, (context: Context) => void>> = {
  glow: (context) =>
    halo(context, 32, 32, 32, [
      [0, '#ffffffff'],
      [0.2, '#ffffff90'],
      [0.5, '#ffffff2c'],
      [1, '#ffffff00'],
    ]),
  jar(context) {
    fill(context, '#a9d4ff26', JAR);
    stroke(context, '#cfe6ffcc', 1.8, JAR);
    stroke(context, '#ffffff80', 2.6, 'M11.5 38v22M11.5 66v2');
    fill(context, '#c98a52', 'M16 3h32q3 0 3 3v6q0 3 -3 3h-32q-3 0 -3 -3v-6q0 -3 3 -3');
    stroke(context, '#96603a', 1.2, 'M19 6v6M25.5 6v6M32 6v6M38.5 6v6M45 6v6');
  },
  again(context) {
    oval(context, '#ffe07a', 26, 26, 24);
    stroke(context, '#3a2d63', 4.5, 'M37 29a11.5 11.5 0 1 1 -4 -12');
    fill(context, '#3a2d63', 'M39.5 10.5v12.5h-12.5Z');
  },
  star(context) {
    const corners = Array.from({ length: 10 }, (_, i) => {
      const [radius, angle] = [i % 2 ? 9 : 18, (i * Math.PI) / 5];
      return `${22 + radius * Math.sin(angle)} ${23.5 - radius * Math.cos(angle)}`;
    });
    fill(context, '#fff', `M${corners.join('L')}Z`);
    stroke(context, '#fff', 4, `M${corners.join('L')}Z`);
  },
  spark: (context) =>
    fill(context, '#fff', 'M8 0.5q0.8 6.7 7.5 7.5q-6.7 0.8 -7.5 7.5q-0.8 -6.7 -7.5 -7.5q6.7 -0.8 7.5 -7.5'),
  firefly: (context) => firefly(context, 0.95),
  fireflyFlapping: (context) => firefly(context, 0.25),
  moth(context) {
    for (const side of [-1, 1]) {
      oval(context, '#8f7bb8', 22 + side * 7.5, 22, 7.5, 6, side * 0.7);
      oval(context, '#c3b2e0', 22 + side * 10.5, 13, 10.5, 7, side * -0.45);
      oval(context, '#e2587e', 22 + side * 13, 12, 3.4);
      oval(context, '#2c2150', 22 + side * 13, 12, 1.6);
      stroke(context, '#e9e0f7', 0.9, `M22 9q${side} -6 ${side * 6} -7`);
    }
    oval(context, '#f0e9fa', 22, 17, 2.7, 9);
  },
  digits(context) {
    for (const digit of DIGITS) {
      stroke(context, '#fff', 3.4, digit);
      context.translate(DIGIT_WIDTH, 0);
    }
  },
};

function sheet(context: Context): void {
  for (const [name, paint] of Object.entries(PICTURES)) {
    const { x, y } = CELLS[name as keyof typeof CELLS];
    context.save();
    context.translate(x, y);
    paint(context);
    context.restore();
  }
}

async function save(name: string, width: number, height: number, paint: (context: Context) => void): Promise<void> {
  const canvas = createCanvas(width * PIXELS_PER_POINT, height * PIXELS_PER_POINT);
  const context = canvas.getContext('2d');
  context.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
  paint(context);
  await writeFile(new URL(`../../examples/fireflies/${name}`, import.meta.url), await canvas.encode('png'));
}

await save('meadow@2x.png', 480, 320, meadow);
await save('sheet@2x.png', 240, 112, sheet);
