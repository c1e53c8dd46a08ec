// The package has no types of its own.
declare module 'unicode-properties' {
  export function getScript(codePoint: number): string;
}
