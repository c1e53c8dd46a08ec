// dist/standalone/kinora.js: the engine and the browser host with their dependencies inside, for plain pages.

export * from '../../core/index.ts';
export * from './index.ts';
