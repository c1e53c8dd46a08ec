import type { DrawTexture } from '../../draw/draw-list.ts';
import type { AnswerInput } from '../../input/input-event.ts';
import type { Effect } from '../../world/outbox.ts';
import type { GroupReader } from './group-reader.ts';

/** Asks the host to read a group. It is answered with progress any number of times, and then once for good. */
export interface AssetsEffect extends Effect {
  readonly type: 'assets';
  readonly id: number;
  /** Its name among the game's assets. */
  readonly group: string;
}

/** The `value` of an `answer` input. `files` has a digest of each file that was read. */
export type GroupAnswer =
  | { readonly progress: number }
  | { readonly error: string }
  | { readonly group: string; readonly files?: Readonly<Record<string, string>> };

export interface GroupHost {
  answer(input: AnswerInput): void;
  /** Has images decoded before the game gets them. If it rejects, the load fails. */
  prepare?(textures: readonly DrawTexture[]): Promise<void>;
}

/** The way from hosts and replays to a world's groups. It is empty in a game with none, which so bundles none of this. */
export class GroupLink {
  reader: GroupReader | undefined;
}
