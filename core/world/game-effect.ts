import type { AssetsEffect } from '../effects/groups/group-link.ts';
import type { HttpEffect } from '../effects/http/http-effect.ts';
import type { LogEffect } from '../effects/logger.ts';
import type { StorageEffect } from '../effects/storage.ts';
import type { SoundEffect } from '../sound/sound-effect.ts';
import type { TextFieldEffect } from '../ui/text-field/effect.ts';

/** What `world.takeEffects()` gives, told apart by `type`. Later releases may add types. */
export type GameEffect = AssetsEffect | HttpEffect | LogEffect | SoundEffect | StorageEffect | TextFieldEffect;
