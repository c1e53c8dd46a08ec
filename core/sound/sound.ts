import { refuse } from '../errors/checks.ts';

/** A piece of music or an effect. The core never decodes it. */
export class Sound {
  /** The same sound in one or more formats, the preferred one first. */
  readonly files: readonly string[];
  /** @internal Those of the first file. */
  readonly bytes: Uint8Array;

  /** @internal */
  constructor(files: readonly string[], bytes: Uint8Array) {
    this.files = files;
    this.bytes = bytes;
  }
}

export function checkSound(caller: string, value: Sound): Sound {
  return value instanceof Sound ? value : refuse(`${caller}: sound`, "an asset loaded by sound('hit.wav')", value);
}

/** Effects name files and do not hold them. This is the list of them as one string, to compare or to look up by. */
export function keyOf(files: readonly string[]): string {
  return files.join('\n');
}

/** A world's sounds that were played or preloaded and not unloaded since, so that a host need not read them again. */
export class SoundsInUse {
  readonly byKey = new Map<string, Sound>();
}
