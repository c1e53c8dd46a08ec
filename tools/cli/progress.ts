import cliProgress from 'cli-progress';
import { printable } from '../../hosts/common/printable.ts';

/** Runs `work` with a bar on standard error, if that is a terminal. The bar is wiped when the work ends. */
export async function withProgress<T>(
  label: string,
  work: (show: (tick: number, ticks: number) => void) => Promise<T>,
  unit = 'tick',
): Promise<T> {
  const bar = new cliProgress.SingleBar(
    { format: `{bar} ${unit} {value}/{total} {label}`, barsize: 30, clearOnComplete: true, linewrap: true },
    cliProgress.Presets.shades_classic,
  );
  try {
    return await work((tick, ticks) => {
      if (bar.isActive) bar.update(tick);
      else if (tick < ticks) bar.start(ticks, tick, { label: printable(label) });
    });
  } finally {
    bar.stop();
  }
}
