import type { MountedGame, RendererChoice } from '../../../hosts/browser/index.ts';

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Kept in the address, so that it outlasts a reload. */
export function chosenRenderer(): RendererChoice {
  return (new URLSearchParams(location.search).get('renderer') ?? 'auto') as RendererChoice;
}

export function connectToolbar(app: MountedGame): void {
  const [pause, step, save] = ['pause', 'step', 'save'].map((id) => byId<HTMLButtonElement>(id));
  pause.onclick = () => (app.isPaused ? app.resume() : app.pause());
  step.onclick = () => app.step();
  save.onclick = () => app.recording?.download();
  // The game keeps the focus, so that a key can be held down while it is stepped.
  for (const button of [pause, step, save]) button.onmousedown = (event) => event.preventDefault();

  const renderer = byId<HTMLSelectElement>('renderer');
  renderer.disabled = false;
  renderer.value = chosenRenderer();
  renderer.onchange = async () => {
    history.replaceState(null, '', `?renderer=${renderer.value}`);
    if (app.error) return location.reload();
    byId('warnings').textContent = '';
    await app.useRenderer(chosenRenderer()).catch(() => {});
    app.canvas.focus();
  };

  const refresh = (): void => {
    setText(pause, app.isPaused ? 'Resume' : 'Pause');
    setText(byId('tick'), app.world ? `tick ${app.world.tick}` : '');
    pause.disabled = step.disabled = app.error !== null;
    save.disabled = app.recording === null;
    requestAnimationFrame(refresh);
  };
  refresh();
}

function setText(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}
