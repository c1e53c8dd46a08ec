import {
  type Contestant,
  FRAMES_A_WAY,
  GROUP_SIZE,
  MOVING_GROUPS,
  type SetUp,
  SIDE,
  type Spot,
  shiftAt,
  spotsOf,
  type Workload,
} from './workloads.ts';

const WARM_UP = FRAMES_A_WAY;
/** It ends at the far end of a way, where an engine that had moved nothing would show most plainly. */
const FRAMES = 3 * FRAMES_A_WAY;

/** The main thread's milliseconds for each frame. It throws if the last picture is not the one that was asked for. */
export async function trial(setUp: SetUp, workload: Workload): Promise<number[]> {
  const spots = spotsOf(workload);
  const contestant = await setUp(workload, spots);
  const times: number[] = [];
  for (let frame = 1; frame <= FRAMES; frame++) {
    const start = performance.now();
    contestant.frame(frame);
    times.push(performance.now() - start);
    if (frame === FRAMES)
      checkPicture(
        contestant,
        spots.map((spot, i) => movedSpot(spot, i, workload)),
      );
    await contestant.settle();
    await new Promise((resolve) => setTimeout(resolve));
  }
  return times.slice(WARM_UP);
}

function movedSpot({ x, y }: Spot, index: number, workload: Workload): Spot {
  const moves = workload !== 'groups' || MOVING_GROUPS.includes(Math.floor(index / GROUP_SIZE));
  return { x: moves ? x + shiftAt(FRAMES) : x, y };
}

/** Every sprite must be lit, and nothing that is far from all of them. Tweens may be a frame ahead or behind. */
function checkPicture({ canvas, isYDown }: Contestant, spots: readonly Spot[]): void {
  const context = new OffscreenCanvas(SIDE, SIDE).getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.drawImage(canvas, 0, 0);
  const { data } = context.getImageData(0, 0, SIDE, SIDE);
  const isLit = (pixel: number): boolean => data[4 * pixel] > 100;
  const offsets = [-3, -2, -1, 0, 1, 2, 3];
  const near = new Set<number>();
  const unlit = spots.filter(({ x, y }) => {
    const around = offsets.flatMap((down) =>
      offsets.map((across) => ((isYDown ? y : SIDE - y) + down) * SIDE + x + across),
    );
    for (const pixel of around) near.add(pixel);
    return !around.some(isLit);
  });
  const strays = Array.from({ length: SIDE * SIDE }, (_, pixel) => pixel).filter(
    (pixel) => isLit(pixel) && !near.has(pixel),
  );
  if (unlit.length + strays.length > 0)
    throw new Error(`${unlit.length} sprites are missing, and ${strays.length} pixels are astray`);
}
