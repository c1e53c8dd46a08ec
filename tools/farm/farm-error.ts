import { KinoraError } from '../../core/errors/errors.ts';

/** Redis or the workers are not to be had. No log is to blame, so it ends the whole run. */
export class FarmError extends KinoraError {}
