export type { Secret } from './secret.ts';
