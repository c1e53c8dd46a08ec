// What a game may leave behind in its process, where the next job would meet it.

/** Gives a test of whether a timer is pending, or a global has been added since now. */
export function watchForLeftovers(): () => boolean {
  const known = new Set(globalNames());
  return () =>
    process.getActiveResourcesInfo().some((kind) => kind === 'Timeout' || kind === 'Immediate') ||
    // Every copy of zod adds the same few.
    globalNames().some((name) => !known.has(name) && !name.startsWith('__zod_'));
}

function globalNames(): string[] {
  return [globalThis, Object.prototype].flatMap((holder) => Object.getOwnPropertyNames(holder));
}
