import type { Recorder } from '../../core/replay/recorder.ts';

/** The play so far, as a log that `kinora replay` verifies. It can still be read once the game is destroyed. */
export class Recording {
  readonly #recorder: Recorder;
  readonly #game: string;

  /** @internal */
  constructor(recorder: Recorder, game: string) {
    this.#recorder = recorder;
    this.#game = game;
  }

  /** A complete log. The recording goes on. */
  text(): string {
    return this.#recorder.text();
  }

  /** Has the browser save the log as a file. */
  download(name = `${this.#game}.jsonl`): void {
    const href = URL.createObjectURL(new Blob([this.text()], { type: 'application/jsonl' }));
    Object.assign(document.createElement('a'), { href, download: name }).click();
    URL.revokeObjectURL(href);
  }
}
