import { rotate } from '../../../core/math/point.ts';
import type { Undo } from '../undo.ts';
import type { Emit } from './input-queue.ts';

const STANDARD_GRAVITY = 9.80665;

/** The accelerometer, along the screen's axes. It never rests, so it is passed on only while the game listens. */
export function listenToMotion(canvas: HTMLElement, isWanted: () => boolean, emit: Emit, undo: Undo): void {
  const window = canvas.ownerDocument.defaultView;
  if (!window) return;
  // The standard gives the push that holds the device up. Apple's devices give the pull, as Kinora does.
  const sign = /iPhone|iPad|Macintosh/.test(window.navigator.userAgent) ? 1 : -1;
  const inG = (value: number | null): number => Math.round((1e4 * sign * (value ?? 0)) / STANDARD_GRAVITY) / 1e4;

  undo.listen(window, 'devicemotion', ({ accelerationIncludingGravity: reading, timeStamp }) => {
    if (typeof reading?.x !== 'number' || !isWanted()) return;
    const { x, y } = rotate({ x: reading.x, y: reading.y ?? 0 }, -(window.screen.orientation?.angle ?? 0));
    emit({ type: 'acceleration', x: inG(x), y: inG(y), z: inG(reading.z) }, timeStamp);
  });

  // iOS sends no readings until it is asked, and may be asked only in a gesture.
  let hasAsked = false;
  undo.listen(canvas, 'pointerup', () => {
    if (hasAsked || !isWanted()) return;
    hasAsked = true;
    const permission = window.DeviceMotionEvent as { requestPermission?(): Promise<unknown> } | undefined;
    permission?.requestPermission?.().catch(() => {});
  });
}
