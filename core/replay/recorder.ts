import type { DrawTexture } from '../draw/draw-list.ts';
import { KinoraError } from '../errors/errors.ts';
import type { Game } from '../game/game.ts';
import { launch, type StartOptions } from '../game/start-game.ts';
import { asLogged, checkInputEvent, type InputEvent } from '../input/input-event.ts';
import type { World } from '../world/world.ts';
import { LogWriter } from './log-writer.ts';
import { headerOf } from './provenance.ts';

export interface RecordOptions extends StartOptions {
  /** Given each line as it is made, newline included. Append them to a file, and a crash loses no input. */
  readonly onRecordLine?: (line: string) => void;
}

/** Steps a world, and keeps a log of its inputs and of its hash at every tick. */
export class Recorder {
  readonly world: World;
  /** @internal */
  readonly textures: readonly DrawTexture[];
  readonly #writer: LogWriter;
  #tick = 0;

  /** @internal */
  constructor(world: World, textures: readonly DrawTexture[], writer: LogWriter) {
    this.world = world;
    this.textures = textures;
    this.#writer = writer;
    writer.addHash(world.hash());
  }

  /** Use it in place of `world.step`. If the game throws, the log ends on that tick, and so replays the throw. */
  step(events: readonly InputEvent[] = []): void {
    if (this.#writer.hasEnded) throw new KinoraError('the recording has ended');
    if (this.world.tick !== this.#tick) {
      throw new KinoraError('the world was stepped behind the recorder. Call recorder.step, not world.step.');
    }
    const logged = events.map((event) => asLogged(checkInputEvent(event)));
    this.#tick++;
    for (const event of logged) this.#writer.addEvent(this.#tick, event);
    try {
      this.world.step(logged);
      this.#writer.addHash(this.world.hash());
    } catch (error) {
      this.end();
      throw error;
    }
  }

  /** A complete log of the play so far. The recording may go on. */
  text(): string {
    return this.#writer.text(this.#tick);
  }

  /** Writes the closing lines, and returns the log. */
  end(): string {
    this.#writer.end(this.#tick);
    return this.text();
  }
}

export async function startRecording(game: Game, options: RecordOptions = {}): Promise<Recorder> {
  const params = asLogged(options.params);
  const launched = await launch(game, { ...options, params: asLogged(params) });
  return new Recorder(
    launched.world,
    launched.textures,
    new LogWriter(headerOf(game, launched, params), options.onRecordLine),
  );
}
