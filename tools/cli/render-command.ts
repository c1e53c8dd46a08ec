import { type Command, Option } from 'commander';
import { KinoraError } from '../../core/errors/errors.ts';
import type { Size } from '../../core/math/size.ts';
import type { Log } from '../../core/replay/log.ts';
import { Solo } from '../../hosts/node/crew/solo.ts';
import {
  type LoadedGame,
  loadGame,
  type RenderOptions,
  readLog,
  renderClip,
  renderFrames,
} from '../../hosts/node/index.ts';
import { printLogLine } from '../../hosts/node/standard-error.ts';
import { writeWhole } from '../../hosts/node/write-whole.ts';
import type { Engine } from '../../renderer-node-canvas/index.ts';
import {
  parseParams,
  parsePositive,
  parseQuality,
  parseSeed,
  parseSize,
  parseTick,
  parseTickRange,
  type TickRange,
  ticksOf,
} from './arguments.ts';
import { addCrewOptions, type CrewFlags, hireCrew } from './crew-options.ts';
import { divertConsole } from './game-output.ts';
import { checkNumbered, formatOf, nameFor } from './output-names.ts';
import { withProgress } from './progress.ts';
import { print, printJson, warn } from './report.ts';

interface Flags extends CrewFlags {
  readonly out: string;
  readonly log?: string;
  readonly seed?: number;
  readonly params?: unknown;
  readonly tick?: number;
  readonly ticks?: TickRange;
  readonly fps?: number;
  readonly scale?: number;
  readonly size?: Size;
  readonly transparent?: boolean;
  readonly quality?: number;
  readonly engine: Engine;
  readonly json?: boolean;
}

const EXAMPLES = `
Examples:
  kinora render game.ts --tick 120 --out card.png
  kinora render game.ts --log play.jsonl --ticks 0:600:60 --scale 2 --out frames/%04d.png
  kinora render game.ts --log play.jsonl --out play.mp4
  kinora render game.ts --ticks 0:179:2 --out loop.gif`;

export function addRenderCommand(program: Command): void {
  addCrewOptions(program.command('render'))
    .description('write frames of a game as image files, a GIF or a video, and print the paths')
    .argument('<GAME>', "the game's module")
    .requiredOption(
      '--out <FILE>',
      'a .png, .jpg or .webp file, in whose name %d or %04d becomes the tick; or a .gif, .mp4 or .webm clip',
    )
    .option('--log <LOG>', 'play the inputs of this log')
    .option('--seed <N>', "the random seed (default: the log's, or 0)", parseSeed)
    .option('--params <JSON>', "the game's params (default: the log's)", parseParams)
    .option('--tick <N>', "the tick to render (default: the log's last, or 0)", parseTick)
    .addOption(
      new Option('--ticks <A:B[:STEP]>', 'the ticks from A to B, both included (default for a clip: the whole log)')
        .argParser(parseTickRange)
        .conflicts('tick'),
    )
    .option('--fps <N>', 'frames a second of a clip, at the same playing time (default: one a tick)', parsePositive)
    .option('--scale <K>', 'pixels per point (default: 1)', parsePositive)
    .addOption(
      new Option('--size <WxH>', "pixels, met by the game's resolution policy").argParser(parseSize).conflicts('scale'),
    )
    .option('--transparent', "leave out the game's background")
    .option('--quality <Q>', 'of JPEG, WebP and video, from 0 to 100 (default: 90)', parseQuality)
    .addOption(new Option('--engine <E>', 'the canvas to paint on').choices(['skia', 'cairo']).default('skia'))
    .option('--json', 'print { frames: [{ tick, file }] }, or { clip: { file, frames, fps, … } }')
    .addHelpText('after', EXAMPLES)
    .action(render);
}

/** What stills and clips are both made with. */
type Setting = Omit<RenderOptions, 'log'> & { readonly log?: Log };

async function render(path: string, flags: Flags): Promise<void> {
  const { out, seed, params, scale, size, transparent, quality, engine } = flags;
  const format = formatOf(out);
  if (format !== 'clip') checkStills(flags);
  divertConsole();
  const game = await loadGame(path);
  const log = flags.log === undefined ? undefined : await readLog(flags.log);

  const warnings: string[] = [];
  const onWarning = (message: string): unknown => warnings.push(message);
  const hired = await hireCrew(game.build, flags);
  const crew = hired instanceof Solo ? undefined : hired;
  const setting = {
    log,
    seed,
    params,
    scale,
    size,
    transparent,
    quality,
    engine,
    crew,
    onWarning,
    onLog: printLogLine,
  };
  try {
    await (format === 'clip' ? writeClip(game, setting, flags) : writeStills(game, { ...setting, format }, flags));
  } finally {
    await hired.close();
    // After the bar is gone, and also if the game threw.
    for (const message of warnings) warn(message);
  }
}

function checkStills({ out, ticks, fps }: Flags): void {
  if (fps !== undefined) throw new KinoraError(`--fps is for a GIF or a video, and --out ${out} is a still picture`);
  if (ticks && ticks.first + ticks.step <= ticks.last) checkNumbered(out);
}

async function writeStills(game: LoadedGame, setting: Setting, { out, tick, ticks, json }: Flags): Promise<void> {
  const range = ticks ?? only(tick ?? setting.log?.ticks ?? 0);
  const frames: { tick: number; file: string }[] = [];
  try {
    await withProgress(out, async (show) => {
      const onProgress = (reached: number): void => show(reached, range.last);
      for await (const frame of renderFrames(game, { ...setting, ticks: ticksOf(range), onProgress })) {
        const file = nameFor(out, frame.tick);
        await writeWhole(file, frame.image);
        frames.push({ tick: frame.tick, file });
      }
    });
  } finally {
    // Also if the game threw: the frames before that were written.
    if (json) printJson({ frames });
    else for (const { file } of frames) print(file);
  }
}

async function writeClip(game: LoadedGame, setting: Setting, { out, tick, ticks, fps, json }: Flags): Promise<void> {
  const range = tick === undefined ? ticks : only(tick);
  const last = range?.last ?? setting.log?.ticks ?? 0;
  const clip = await withProgress(out, (show) =>
    renderClip(game, { ...setting, out, ticks: range, fps, onProgress: (reached) => show(reached, last) }),
  );
  if (json) printJson({ clip });
  else print(out);
}

function only(tick: number): TickRange {
  return { first: tick, last: tick, step: 1 };
}
