// The dev server's two pages.

import { escapeMarkup } from '../report/markup.ts';
import { PAGE_SCRIPT } from './game-build.ts';
import type { PageSettings } from './page/settings.ts';

const STYLE = /* css */ `
  :root { color-scheme: dark; font: 14px/1.4 system-ui, sans-serif; background: #14161c; color: #dfe3ec }
  body { margin: 0 }
  a { color: inherit; text-decoration: none }
  h1 { font-size: inherit; margin: 0 }
  button, select { font: inherit; padding: 3px 12px; border: 1px solid #3a4050; border-radius: 5px; background: #262b36 }
  button:enabled:hover { background: #333a49 }

  .game { height: 100dvh; display: flex; flex-direction: column }
  header { display: flex; flex-wrap: wrap; gap: 8px 10px; align-items: center; padding: 8px 14px; background: #1c2029 }
  #pause { min-width: 6em }
  #tick { margin-right: auto; min-width: 6em; font-variant-numeric: tabular-nums; color: #98a1b5 }
  #stage { flex: 1; min-height: 0 }
  #error, #warnings { margin: 0; padding: 10px 14px; font: 13px/1.5 ui-monospace, monospace; white-space: pre-wrap;
    overflow-wrap: anywhere; max-height: 40dvh; overflow-y: auto }
  #error { background: #47161f; color: #ffd9de }
  #warnings { background: #3d3313; color: #ffeeb3 }
  #error:empty, #warnings:empty, .preview header, .preview #warnings { display: none }

  .gallery { max-width: 1100px; margin: 0 auto; padding: 32px 20px }
  .gallery h1 { font-size: 22px; margin-bottom: 20px }
  nav { display: grid; grid-template-columns: repeat(auto-fill, minmax(300px, 1fr)); gap: 20px }
  nav a { border-radius: 8px; overflow: hidden; background: #1c2029 }
  nav a:hover, nav a:focus-visible { outline: 2px solid #f5b942 }
  nav iframe { display: block; width: 100%; aspect-ratio: 3 / 2; border: 0; pointer-events: none }
  nav span { display: block; padding: 10px 14px }`;

/**
 * In the page itself, as it must work when the game does not build. A browser has six connections to a server, so only
 * a page that is being looked at holds one.
 */
const RELOAD = /* js */ `
  let changes;
  const follow = () => {
    changes?.close();
    if (document.hidden) return;
    changes = new EventSource('changes');
    changes.onmessage = ({ data }) => data === document.body.dataset.version || location.reload();
  };
  if (location.search === '?preview') document.body.classList.add('preview');
  else (document.onvisibilitychange = follow)();`;

export interface GamePage {
  readonly title: string;
  readonly version: string;
  readonly settings: PageSettings;
  readonly buildError: string | null;
  readonly hasGallery: boolean;
}

export function gamePage({ title, version, settings, buildError, hasGallery }: GamePage): string {
  return page(
    title,
    `<body class="game" data-version="${version}" data-settings="${escapeMarkup(JSON.stringify(settings))}">
<header>
  ${hasGallery ? '<a href="/" aria-label="All games">←</a>' : ''}
  <h1>${escapeMarkup(title)}</h1>
  <button id="pause" disabled>Pause</button>
  <button id="step" disabled>Step</button>
  <output id="tick" aria-live="off"></output>
  <select id="renderer" aria-label="Renderer" disabled>
    <option value="auto">Automatic</option>
    <option value="webgpu">WebGPU</option>
    <option value="canvas2d">Canvas2D</option>
  </select>
  <button id="save" disabled>Save log</button>
</header>
<pre id="error" role="alert">${escapeMarkup(buildError ?? '')}</pre>
<pre id="warnings" role="status"></pre>
<main id="stage"></main>
<script>${RELOAD}</script>
${buildError === null ? `<script type="module" src="${PAGE_SCRIPT}"></script>` : ''}`,
  );
}

export function galleryPage(titles: readonly string[]): string {
  const cards = titles.map((title) => {
    const url = escapeMarkup(urlOfGame(title));
    return `<a href="${url}"><iframe src="${url}?preview" loading="lazy" inert></iframe><span>${escapeMarkup(title)}</span></a>`;
  });
  return page('Games', `<body class="gallery"><h1>Games</h1><nav>${cards.join('\n')}</nav>`);
}

export function urlOfGame(title: string): string {
  return `/games/${encodeURIComponent(title)}/`;
}

function page(title: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${escapeMarkup(title)} · Kinora</title>
<style>${STYLE}</style>
${body}
</html>`;
}
