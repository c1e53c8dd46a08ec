import type { Read } from '../../core/assets/loader.ts';
import { oneOf, positive, refuse } from '../../core/errors/checks.ts';
import { KinoraError } from '../../core/errors/errors.ts';
import type { Log } from '../../core/replay/log.ts';
import type { OnLog } from '../common/log-lines.ts';
import type { Fetch } from '../common/requests.ts';

export type RendererName = 'webgpu' | 'canvas2d';

/** `auto` is WebGPU where that works, and otherwise Canvas2D. The other two never fall back. */
export type RendererChoice = RendererName | 'auto';

export interface MountOptions {
  /** The folder that asset paths count from, or the URL of a script in it. By default, the page's. */
  readonly baseUrl?: string | URL;
  /** Gets the assets in place of `fetch`. */
  readonly read?: Read;
  /** Any safe integer. 0 by default, so pass `Date.now()` for a different game each time. */
  readonly seed?: number;
  readonly params?: unknown;
  /** Whether the game's storage is kept in localStorage. True by default. If not, it starts empty and is not saved. */
  readonly storage?: boolean;
  /** Makes the game's HTTP requests in place of the page's own `fetch`. Assets do not go through it. */
  readonly fetch?: Fetch;

  /** `auto` by default. */
  readonly renderer?: RendererChoice;
  /** Canvas pixels per CSS pixel. By default it follows the display. */
  readonly pixelRatio?: number;

  /** True by default. It costs a hash of the world in every tick. */
  readonly record?: boolean;
  /** Given each line of the log as it is made, newline included. */
  readonly onRecordLine?: (line: string) => void;
  /** Plays this log, from `parseLog`, in place of the player's input, and pauses at its end. */
  readonly log?: Log;

  /** Stays at tick 0 until `resume` or `step`. */
  readonly paused?: boolean;
  /** Takes the keyboard at the start. By default it does so if nothing else has it and the page cannot scroll. */
  readonly autofocus?: boolean;
  /** True by default. */
  readonly loadingBar?: boolean;
  /** Shows frames a second, frame time and draw calls in a corner. */
  readonly stats?: boolean;

  /** Called before the first asset and after each. */
  readonly onProgress?: (loaded: number, total: number) => void;
  /** Told each line that the game logs. By default, the console is. */
  readonly onLog?: OnLog;
  /** Told what stopped the game. By default that is shown over the canvas, and in the console. */
  readonly onError?: (error: Error) => void;
  /** Told of a fallback, of `world.warnings`, and of a replay that leaves its log. By default, the console is. */
  readonly onWarning?: (message: string) => void;
}

export function checkRendererChoice(choice: RendererChoice): RendererChoice {
  return oneOf('renderer', choice, ['auto', 'webgpu', 'canvas2d']);
}

const NAMES: readonly (keyof MountOptions)[] = [
  'baseUrl',
  'read',
  'seed',
  'params',
  'storage',
  'fetch',
  'renderer',
  'pixelRatio',
  'record',
  'onRecordLine',
  'log',
  'paused',
  'autofocus',
  'loadingBar',
  'stats',
  'onProgress',
  'onLog',
  'onError',
  'onWarning',
];

/** An unknown name only gets a warning, as it may be one of a later release. */
export function checkMountOptions(options: MountOptions): void {
  const { renderer = 'auto', pixelRatio = 1, log, seed, params, onWarning = console.warn } = options;
  for (const name of Object.keys(options) as (keyof MountOptions)[]) {
    if (!NAMES.includes(name)) onWarning(`mount has no option "${name}". It has ${NAMES.join(', ')}.`);
  }
  checkRendererChoice(renderer);
  positive('pixelRatio', pixelRatio);
  if (log === undefined) return;
  if (!log?.header) refuse('log', 'what parseLog returns', log);
  if (seed !== undefined || params !== undefined) throw new KinoraError('a log brings its own seed and params');
}
