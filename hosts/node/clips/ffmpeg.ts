import { type ChildProcessByStdio, execFile, spawn } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';
import { promisify } from 'node:util';
import { onExit } from 'signal-exit';
import { KinoraError, messageOf } from '../../../core/errors/errors.ts';
import { unwritable } from '../files.ts';

/** How many characters of a long complaint are kept. */
const LAST_WORDS = 2000;

/** What ffmpeg says when there is no room for its output, by Node's code for the same. */
const LACKS_OF_ROOM = {
  ENOSPC: 'No space left on device',
  EDQUOT: 'Disk quota exceeded',
  EFBIG: 'File too large',
} as const;

/** Whether a write failed for want of room, be it ffmpeg's or our own. */
export function isLackOfRoom(error: unknown): error is KinoraError {
  return error instanceof KinoraError && ((error.cause as NodeJS.ErrnoException)?.code ?? '') in LACKS_OF_ROOM;
}

/** A path that ffmpeg cannot take for an option or a protocol. */
export const asFile = (path: string): string => `file:${path}`;

/** Options that hold no spaces, written as they would be typed. */
export const words = (options: string): string[] => options.trim().split(/\s+/);

export async function checkEncoders(out: string, wanted: readonly string[]): Promise<void> {
  const remedy = 'Install it (apt-get install ffmpeg, brew install ffmpeg), or write a .gif or numbered frames.';
  const { stdout } = await promisify(execFile)('ffmpeg', words('-hide_banner -encoders')).catch((cause) => {
    const fault = cause.code === 'ENOENT' ? 'there is none on the PATH' : `it does not run: ${messageOf(cause).trim()}`;
    throw new KinoraError(`${out}: video needs ffmpeg, and ${fault}. ${remedy}`, { cause });
  });
  const missing = wanted.find((name) => !words(stdout).includes(name));
  if (!missing) return;
  throw new KinoraError(
    `${out}: the ffmpeg on the PATH has no ${missing} encoder. Install a build that has, or choose another format.`,
  );
}

/** One run of the ffmpeg on the PATH. It does not outlive this process. */
export class Ffmpeg {
  readonly #child: ChildProcessByStdio<Writable, null, Readable>;
  /** Resolves when it has ended: to what went wrong, or to null. */
  readonly #fault: Promise<KinoraError | null>;
  readonly #subject: string;

  /** `subject` is the file that an error names. */
  constructor(subject: string, args: readonly string[]) {
    this.#subject = subject;
    const child = spawn('ffmpeg', [...words('-nostdin -v error -y'), ...args], { stdio: ['pipe', 'ignore', 'pipe'] });
    this.#child = child;
    const unwatch = onExit(() => void child.kill('SIGKILL'));
    let said = '';
    child.stderr.setEncoding('utf8').on('data', (text) => {
      said = (said + text).slice(-LAST_WORDS);
    });
    // A broken pipe says less than its exit will.
    child.stdin.on('error', () => {});
    this.#fault = new Promise<KinoraError | null>((resolve) => {
      child.on('error', (error) => resolve(this.#error(`could not be run: ${error.message}`)));
      child.on('close', (status, signal) => resolve(this.#verdict(status, signal, said.trim())));
    }).finally(unwatch);
  }

  /** Resolves when it has taken the bytes, so a writer cannot run ahead of it. */
  async write(bytes: Uint8Array): Promise<void> {
    if (await new Promise((done) => this.#child.stdin.write(bytes, done))) {
      throw (await this.#fault) ?? this.#error('ended before it had all the frames');
    }
  }

  /** Ends its input, and waits until it is done. */
  async finish(): Promise<void> {
    this.#child.stdin.end();
    const fault = await this.#fault;
    if (fault) throw fault;
  }

  async kill(): Promise<void> {
    this.#child.kill('SIGKILL');
    this.#child.stdin.destroy();
    await this.#fault;
  }

  /** Its status is not enough: ffmpeg 5 ends with 0 when it has failed to write the end of a file. */
  #verdict(status: number | null, signal: string | null, said: string): KinoraError | null {
    const heard = signal === 'SIGXFSZ' ? LACKS_OF_ROOM.EFBIG : said;
    const [code, text] = Object.entries(LACKS_OF_ROOM).find(([, phrase]) => heard.includes(phrase)) ?? [];
    if (text) return unwritable(this.#subject, Object.assign(new Error(text.toLowerCase()), { code }));
    if (status === 0 && !/Error (writing|closing)/.test(said)) return null;
    const reason = said && `: ${said.replace(/\s*\n\s*/g, ' ')}`;
    return this.#error(`ended with ${signal ?? `status ${status}`}${reason}`);
  }

  #error(fault: string): KinoraError {
    return new KinoraError(`${this.#subject}: ffmpeg ${fault}`);
  }
}
