/**
 * Sounds are decoded at this rate, which must be chosen before the page may ask the device for its own. They are played
 * at it too: Chromium cuts a lowered pitch short if the sound's rate is above its context's.
 */
export const SAMPLE_RATE = 48_000;
