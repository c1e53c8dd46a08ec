import { GroupLink } from '../../../core/effects/groups/group-link.ts';
import type { Performer, Venue } from './performer.ts';

export class AssetsPerformer implements Performer {
  readonly #venue: Venue;

  constructor(venue: Venue) {
    this.#venue = venue;
  }

  perform(): void {
    const { world, view, emit } = this.#venue;
    world.service(GroupLink).reader?.readAsked({ answer: emit, prepare: (textures) => view.display.prepare(textures) });
  }
}
