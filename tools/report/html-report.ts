import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { isTouchInput } from '../../core/input/input-event.ts';
import type { LoggedEvent } from '../../core/replay/log.ts';
import { ownEntry } from '../../hosts/node/bundle-game.ts';
import { readBytes } from '../../hosts/node/files.ts';
import { writeWhole } from '../../hosts/node/write-whole.ts';
import type { Evidence } from '../check/evidence.ts';
import { describeInput, explain, verdictOf } from '../check/explain.ts';
import type { FrameCheck } from '../check/golden-frames.ts';
import { describeHazard } from '../check/hazards.ts';
import type { Check, CheckResult } from '../check/result.ts';
import { type Fragment, markup, trusted } from './markup.ts';
import { STYLE } from './style.ts';
import type { TimelineData, TimelineInput } from './timeline-data.ts';
import { treeOf } from './tree.ts';

/** A folder with an `index.html` and its pictures, which needs no server and nothing outside itself. */
export class HtmlReport {
  readonly #folder: string;
  readonly #game: string;
  readonly #failed: Fragment[] = [];
  readonly #passed: Fragment[] = [];

  constructor(folder: string, game: string) {
    this.#folder = folder;
    this.#game = game;
  }

  /** Its pictures are written at once, so that a thousand logs need no more memory than their text. */
  async add({ result, evidence }: Check): Promise<void> {
    const id = this.#failed.length + this.#passed.length + 1;
    const { log, ok, error, warnings, hazards, frames, against } = result;
    const block = (kind: string, lines: readonly string[]): Fragment =>
      lines.length > 0 && markup`<pre class="${kind}">${lines.join('\n')}</pre>`;
    const goldens = await Promise.all(frames.map((frame) => this.#golden(id, frame)));
    const state = evidence?.state;
    (ok ? this.#passed : this.#failed).push(markup`
      <details class="log" ${!ok && 'open'}>
        <summary><b>${log}</b> <span class="${ok ? 'passed' : 'failed'}">${verdictOf(result)}</span></summary>
        <div>
          ${block('error', error ? [error] : [])}
          ${block('reasons', explain(result))}
          ${block('warnings', [...warnings, ...hazards.map(describeHazard)])}
          ${evidence && !result.isBadInput && (await this.#timeline(id, result, evidence))}
          ${goldens}
          ${state && markup`<h3>The nodes at tick ${state.tick}</h3>${treeOf(state, against?.differences ?? [])}`}
        </div>
      </details>`);
  }

  /** Resolves to the page's path. */
  async write(): Promise<string> {
    const script = await readFile(join(dirname(ownEntry('kinora')), 'report-page.js'), 'utf8');
    const [failed, passed] = [this.#failed.length, this.#passed.length];
    const page = markup`<!doctype html>
      <html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
      <title>${this.#game}: ${failed > 0 ? `${failed} failed` : 'passed'}</title>
      <link rel="icon" href="data:,"><style>${trusted(STYLE)}</style>
      <h1>Replay of ${this.#game}</h1>
      <p>${failed > 0 && markup`<b class="failed">${failed} failed</b>, `}<b class="passed">${passed} passed</b></p>
      ${this.#failed}${this.#passed}
      <script type="module">${trusted(script)}</script></html>`;
    const path = join(this.#folder, 'index.html');
    await writeWhole(path, page.source);
    return path;
  }

  /** Named by numbers alone, so that no name from a log or a game becomes a path. */
  async #save(name: string, bytes: Uint8Array): Promise<string> {
    await writeWhole(join(this.#folder, 'pictures', name), Buffer.from(bytes));
    return `pictures/${name}`;
  }

  async #golden(id: number, { tick, status, baseline, files }: FrameCheck): Promise<Fragment> {
    const shown = Object.keys(files).length > 0 ? Object.entries(files) : [['baseline', baseline]];
    const figures = shown.map(async ([role, path]) => {
      const file = await this.#save(`${id}-${tick}-${role}.png`, await readBytes(path));
      return markup`<figure><a href="${file}"><img src="${file}" alt="${role}" loading="lazy"></a><figcaption>${role}</figcaption></figure>`;
    });
    return markup`<h3>The golden frame at tick ${tick}: ${status}</h3><div class="pictures">${await Promise.all(figures)}</div>`;
  }

  async #timeline(
    id: number,
    { ticks, circumstances }: CheckResult,
    { events, snapshots }: Evidence,
  ): Promise<Fragment> {
    const data: TimelineData = {
      ticks,
      failedAt: circumstances?.tick ?? null,
      inputs: events.filter(({ tick }) => tick <= ticks).map(inputOf),
      snapshots: await Promise.all(
        snapshots.map(async ({ tick, view, jpeg }) => ({
          tick,
          view,
          file: await this.#save(`${id}-${tick}.jpg`, jpeg),
        })),
      ),
    };
    return markup`<h3>Timeline: touches in blue, keys in yellow, other input in grey</h3>
      <div class="timeline" data-timeline="${JSON.stringify(data)}">
        <canvas width="1080" height="36"></canvas>
        <input type="range" min="0" max="${ticks}" aria-label="Tick">
        <p><button class="back">Previous input</button> <button class="on">Next input</button><output></output></p>
        <figure><div class="screen"><img alt="The game" loading="lazy"><div class="finger"></div></div><figcaption></figcaption></figure>
        <ol></ol>
      </div>`;
  }
}

function inputOf(event: LoggedEvent): TimelineInput {
  const lane = isTouchInput(event) ? 0 : /^(key|text|edit)/.test(event.type) ? 1 : 2;
  const place = 'x' in event && event.type !== 'acceleration' && { x: event.x, y: event.y };
  return { tick: event.tick, text: describeInput(event), lane, ...place };
}
