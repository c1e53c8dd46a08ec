// The script of `kinora dev`'s page.

import { KinoraError, messageOf } from '../../../core/errors/errors.ts';
import type { Game } from '../../../core/game/game.ts';
import { mount } from '../../../hosts/browser/index.ts';
import type { PageSettings } from './settings.ts';
import { byId, chosenRenderer, connectToolbar } from './toolbar.ts';

/** Far enough into most games for something to be going on. */
const PREVIEW_SECONDS = 6;
/** A thumbnail plays unasked, so it must neither save nor send anything. */
const PREVIEW = { renderer: 'canvas2d', paused: true, storage: false, fetch: () => Promise.reject() } as const;
/** A request's first line may be only so long. The innermost frames come first. */
const LONGEST_STACK = 3000;

export async function run(load: () => Promise<{ default?: Game }>): Promise<void> {
  const settings: PageSettings = JSON.parse(document.body.dataset.settings ?? '{}');
  const isPreview = document.body.classList.contains('preview');
  addEventListener('error', ({ error, message }) => showError(error ?? message));
  addEventListener('unhandledrejection', ({ reason }) => showError(reason));

  const { default: game } = await load();
  if (!game) throw new KinoraError('The module has no default export. Write: export default defineGame({ … })');
  const app = mount(byId('stage'), game, {
    ...settings,
    ...(isPreview ? PREVIEW : { renderer: chosenRenderer(), stats: true }),
    autofocus: !isPreview,
    onError: showError,
    onWarning: (message) => byId('warnings').append(`${message}\n`),
  });
  // For the console.
  Object.assign(window, { app });
  await app.ready.catch(() => {});
  if (!isPreview) connectToolbar(app);
  else while (app.world && !app.error && app.world.time < PREVIEW_SECONDS) app.step();
}

async function showError(error: unknown): Promise<void> {
  console.error(error);
  const line = byId('error').appendChild(new Text(`${messageOf(error)}\n`));
  if (!(error instanceof Error)) return;
  const stack = ((error.cause instanceof Error ? error.cause : error).stack ?? '').slice(0, LONGEST_STACK);
  const response = await fetch(`place?${new URLSearchParams({ stack })}`).catch(() => null);
  const place = response?.ok && (await response.text());
  if (place) line.data = `${error.message} (${place})\n`;
}
