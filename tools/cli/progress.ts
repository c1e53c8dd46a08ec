import cliProgress from 'cli-progress';
import { printable } from '../../hosts/common/printable.ts';

/** A bar on standard error, if that is a terminal. */
export class Progress {
  readonly #bar: cliProgress.SingleBar;
  readonly #label: string;

  /** `unit` is what is counted, such as `tick`. */
  constructor(unit: string, label: string) {
    const format = `{bar} ${unit} {value}/{total} {label}`;
    this.#bar = new cliProgress.SingleBar(
      { format, barsize: 30, clearOnComplete: true, linewrap: true },
      cliProgress.Presets.shades_classic,
    );
    this.#label = printable(label);
  }

  readonly show = (done: number, total: number): void => {
    if (this.#bar.isActive) this.#bar.update(done);
    else if (done < total) this.#bar.start(total, done, { label: this.#label });
  };

  /** Wipes it, until the next `show`. */
  hide(): void {
    this.#bar.stop();
  }
}

/** Runs `work` with a bar, which is wiped when the work ends. */
export async function withProgress<T>(
  label: string,
  work: (show: Progress['show']) => Promise<T>,
  unit = 'tick',
): Promise<T> {
  const progress = new Progress(unit, label);
  try {
    return await work(progress.show);
  } finally {
    progress.hide();
  }
}
