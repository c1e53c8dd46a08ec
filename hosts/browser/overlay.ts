const TEXT = {
  font: '12px/1.4 ui-monospace, monospace',
  color: '#fff',
  whiteSpace: 'pre-wrap',
  overflowWrap: 'anywhere',
};

const STYLES = {
  cover: { position: 'absolute', left: '0', top: '0', pointerEvents: 'none', overflow: 'hidden', textAlign: 'left' },
  track: {
    position: 'absolute',
    inset: '0 25%',
    margin: 'auto',
    height: '6px',
    borderRadius: '3px',
    background: '#8884',
  },
  fill: { height: '100%', width: '0', borderRadius: 'inherit', background: '#f5b942' },
  stats: { ...TEXT, position: 'absolute', left: '0', bottom: '0', padding: '2px 6px', background: '#000a' },
  error: {
    ...TEXT,
    position: 'absolute',
    inset: '0',
    padding: '16px',
    background: '#301016e8',
    pointerEvents: 'auto',
    overflow: 'auto',
  },
};

/** What the host shows over the canvas. It is in the page only while it has something to show. */
export class Overlay {
  readonly #canvas: () => HTMLElement;
  readonly #cover = element('cover');
  readonly #track = element('track', { role: 'progressbar', ariaLabel: 'Loading' });
  readonly #fill = this.#track.appendChild(element('fill'));
  readonly #stats = element('stats');
  readonly #error = element('error', { role: 'alert' });

  constructor(canvas: () => HTMLElement) {
    this.#canvas = canvas;
    // A scrolling box that is not positioned takes the canvas along, and leaves the cover behind.
    document.addEventListener('scroll', this.place, true);
  }

  showProgress(share: number): void {
    this.#track.ariaValueNow = String(Math.round(share * 100));
    this.#fill.style.width = `${share * 100}%`;
    this.show(this.#track);
  }

  hideProgress(): void {
    this.hide(this.#track);
  }

  showStats(text: string): void {
    this.#stats.textContent = text;
    this.show(this.#stats);
  }

  showError(message: string): void {
    this.#error.textContent = message;
    this.show(this.#error);
  }

  /** It is the canvas's sibling, so the two share any transform, and their offsets count from the same box. */
  readonly place = (): void => {
    const [cover, canvas] = [this.#cover, this.#canvas()];
    if (!cover.firstChild) {
      cover.remove();
      return;
    }
    if (!cover.isConnected) canvas.after(cover);
    let { offsetLeft: left, offsetTop: top } = canvas;
    for (let box = canvas.parentElement; box && box !== cover.offsetParent; box = box.parentElement) {
      left -= box.scrollLeft;
      top -= box.scrollTop;
    }
    const { style } = cover;
    style.left = `${Number.parseFloat(style.left) + left - cover.offsetLeft}px`;
    style.top = `${Number.parseFloat(style.top) + top - cover.offsetTop}px`;
    style.width = `${canvas.offsetWidth}px`;
    style.height = `${canvas.offsetHeight}px`;
  };

  destroy(): void {
    document.removeEventListener('scroll', this.place, true);
    this.#cover.remove();
  }

  show(part: HTMLElement): void {
    if (!part.parentNode) this.#cover.append(part);
    this.place();
  }

  hide(part: HTMLElement): void {
    part.remove();
    this.place();
  }
}

function element(part: keyof typeof STYLES, aria: Partial<ARIAMixin> = {}): HTMLElement {
  const div = Object.assign(document.createElement('div'), aria, { className: `kinora-${part}` });
  Object.assign(div.style, STYLES[part]);
  return div;
}
