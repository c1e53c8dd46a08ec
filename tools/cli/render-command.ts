import { type Command, Option } from 'commander';
import type { Size } from '../../core/math/size.ts';
import { Solo } from '../../hosts/node/crew/solo.ts';
import { writeWhole } from '../../hosts/node/files.ts';
import { loadGame, readLog, renderFrames } from '../../hosts/node/index.ts';
import { printLogLine } from '../../hosts/node/standard-error.ts';
import type { Engine } from '../../renderer-node-canvas/index.ts';
import {
  parseParams,
  parseQuality,
  parseScale,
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
  kinora render game.ts --log play.jsonl --ticks 0:600:60 --scale 2 --out frames/%04d.png`;

export function addRenderCommand(program: Command): void {
  addCrewOptions(program.command('render'))
    .description('write frames of a game as image files, and print their paths')
    .argument('<GAME>', "the game's module")
    .requiredOption('--out <FILE>', 'a .png, .jpg or .webp file; %d or %04d in its name becomes the tick')
    .option('--log <LOG>', 'play the inputs of this log')
    .option('--seed <N>', "the random seed (default: the log's, or 0)", parseSeed)
    .option('--params <JSON>', "the game's params (default: the log's)", parseParams)
    .option('--tick <N>', "the tick to render (default: the log's last, or 0)", parseTick)
    .addOption(
      new Option('--ticks <A:B[:STEP]>', 'the ticks from A to B, both included')
        .argParser(parseTickRange)
        .conflicts('tick'),
    )
    .option('--scale <K>', 'pixels per point (default: 1)', parseScale)
    .addOption(
      new Option('--size <WxH>', "pixels, met by the game's resolution policy").argParser(parseSize).conflicts('scale'),
    )
    .option('--transparent', "leave out the game's background")
    .option('--quality <Q>', 'of JPEG and WebP, from 0 to 100 (default: 90)', parseQuality)
    .addOption(new Option('--engine <E>', 'the canvas to paint on').choices(['skia', 'cairo']).default('skia'))
    .option('--json', 'print { frames: [{ tick, file }] }')
    .addHelpText('after', EXAMPLES)
    .action(render);
}

async function render(path: string, flags: Flags): Promise<void> {
  const { out, seed, params, scale, size, transparent, quality, engine } = flags;
  const format = formatOf(out);
  if (flags.ticks && flags.ticks.first + flags.ticks.step <= flags.ticks.last) checkNumbered(out);
  divertConsole();
  const game = await loadGame(path);
  const log = flags.log === undefined ? undefined : await readLog(flags.log);
  const only = flags.tick ?? log?.ticks ?? 0;
  const range = flags.ticks ?? { first: only, last: only, step: 1 };

  const frames: { tick: number; file: string }[] = [];
  const warnings: string[] = [];
  const hired = await hireCrew(game.build, flags);
  const crew = hired instanceof Solo ? undefined : hired;
  try {
    await withProgress(out, async (show) => {
      const options = {
        log,
        seed,
        params,
        scale,
        size,
        transparent,
        quality,
        engine,
        format,
        ticks: ticksOf(range),
        onLog: printLogLine,
      };
      const onProgress = (tick: number): void => show(tick, range.last);
      const onWarning = (message: string): unknown => warnings.push(message);
      for await (const { tick, image } of renderFrames(game, { ...options, crew, onProgress, onWarning })) {
        await writeWhole(nameFor(out, tick), image);
        frames.push({ tick, file: nameFor(out, tick) });
      }
    });
  } finally {
    await hired.close();
    // After the bar is gone, and also if the game threw: the frames before that were written.
    for (const message of warnings) warn(message);
    if (flags.json) printJson({ frames });
    else for (const { file } of frames) print(file);
  }
}
