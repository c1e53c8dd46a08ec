import type { AssetsEffect } from '../effects/groups/group-link.ts';
import type { HttpEffect } from '../effects/http/http-effect.ts';
import type { LogEffect } from '../effects/logger.ts';
import type { StorageEffect } from '../effects/storage.ts';

/** What `world.takeEffects()` gives, told apart by `type`. Later releases may add types. */
export type GameEffect = AssetsEffect | HttpEffect | LogEffect | StorageEffect;
