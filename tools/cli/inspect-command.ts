import type { Command } from 'commander';
import { writeWhole } from '../../hosts/node/write-whole.ts';
import { print, printJson, warn } from './report.ts';

interface Flags {
  readonly json?: boolean;
  readonly png?: string;
  readonly hideLayer?: string[];
}

export function addInspectCommand(program: Command): void {
  program
    .command('inspect')
    .description('say what an asset holds, or why it cannot be loaded')
    .argument('<FILE>', 'an image, an atlas, a font, a Tiled map or a particle effect')
    .option('--json', 'print { kind, …, warnings }')
    .option(
      '--png <FILE>',
      'draw it: a map whole, an atlas as a contact sheet, a font as a sample, particles in flight',
    )
    .option('--hide-layer <NAME>', "leave out a map's layer; may be repeated", (name, names: string[] = []) => [
      ...names,
      name,
    ])
    .action(inspect);
}

async function inspect(path: string, { json, png, hideLayer = [] }: Flags): Promise<void> {
  const { inspectFile, pictureOf } = await import('../inspect/inspect-file.ts');
  const warnings = new Set<string>();
  const onWarning = (message: string): void => {
    if (!warnings.has(message)) warn(message);
    warnings.add(message);
  };
  const { kind, facts, summary, exhibit } = await inspectFile(path, hideLayer, onWarning);
  if (png !== undefined) await writeWhole(png, await pictureOf(await exhibit(), 'png', onWarning));
  if (json) printJson({ kind, ...facts, warnings: [...warnings] });
  else print(summary.map((line) => line.replaceAll('\n', '\\n')).join('\n'));
}
