// What each engine is asked to show in Chromium. All start in the left half of the canvas, and what moves goes right.

export const SIDE = 256;
export const SPRITE_SIDE = 2;
/** How far things go, and the frames that takes. */
export const TRAVEL = 120;
export const FRAMES_A_WAY = 60;

export interface Spot {
  readonly x: number;
  readonly y: number;
}

export const WORKLOADS = {
  moved: { title: '50,000 sprites, each moved by game code', sprites: 50_000 },
  actions: { title: '10,000 sprites on endless move-and-turn actions', sprites: 10_000 },
  groups: { title: '50,000 sprites in 500 groups, 5 groups moving', sprites: 50_000 },
} as const;

export type Workload = keyof typeof WORKLOADS;

export const GROUP_SIZE = 100;
export const MOVING_GROUPS = [50, 150, 250, 350, 450];

/** One engine, showing one workload. */
export interface Contestant {
  /** Game code, step, draw and submit. Frames count from 1. */
  frame(number: number): void;
  /** Resolves when the GPU has done it. */
  settle(): Promise<unknown>;
  readonly canvas: HTMLCanvasElement;
  /** Whether its y runs down. */
  readonly isYDown: boolean;
}

export type SetUp = (workload: Workload, spots: readonly Spot[]) => Promise<Contestant>;

export function spotsOf(workload: Workload): Spot[] {
  return Array.from({ length: WORKLOADS[workload].sprites }, (_, i) => ({
    x: 8 + ((i * 37) % 109),
    y: 8 + ((i * 101) % 199),
  }));
}

/** There and back, without end. */
export function shiftAt(frame: number): number {
  return TRAVEL * (1 - Math.abs(((frame / FRAMES_A_WAY) % 2) - 1));
}

export function whiteSquare(): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: SPRITE_SIDE, height: SPRITE_SIDE });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.fillStyle = '#fff';
  context.fillRect(0, 0, SPRITE_SIDE, SPRITE_SIDE);
  return canvas;
}

export function newCanvas(): HTMLCanvasElement {
  return document.body.appendChild(Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE }));
}
