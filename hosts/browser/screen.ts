import type { Point } from '../../core/math/point.ts';
import { Rect } from '../../core/math/rect.ts';
import type { Size } from '../../core/math/size.ts';
import { viewportOn, visibleSizeOn } from '../../core/world/resolution.ts';
import type { World, WorldSettings } from '../../core/world/world.ts';
import { Undo } from './undo.ts';

/** What every WebGPU device can make. A larger canvas is drawn at a lower resolution. */
const LONGEST_SIDE = 8192;

/** Follows a canvas's size in CSS pixels and in the display's, and says how a world lies on it. */
export class Screen {
  readonly canvas: HTMLCanvasElement;
  /** In CSS pixels, without padding or transforms. While the canvas is hidden, it keeps the last size it had. */
  size: Size;
  pixels: Size = { width: 1, height: 1 };
  readonly #settings: WorldSettings;
  readonly #fixedRatio: number | undefined;
  readonly #onChange: () => void;
  readonly #observer: ResizeObserver;
  readonly #ratioWatch = new Undo();
  #watchedRatio = 1;
  #padding: Point = { x: 0, y: 0 };

  constructor(
    canvas: HTMLCanvasElement,
    settings: WorldSettings,
    pixelRatio: number | undefined,
    onChange: () => void,
  ) {
    this.canvas = canvas;
    this.size = settings.size;
    this.#settings = settings;
    this.#fixedRatio = pixelRatio;
    this.#onChange = onChange;
    this.#observer = new ResizeObserver(([entry]) => {
      this.#measure(entry.devicePixelContentBoxSize?.[0]);
      onChange();
    });
    this.#observer.observe(canvas);
    this.#watchRatio();
    this.#measure();
  }

  /** What a world should show here. It comes from CSS pixels, so the pixel ratio cannot change a game's state. */
  get visibleSize(): Size {
    return visibleSizeOn(this.size, this.#settings.size, this.#settings.resolutionPolicy ?? 'SHOW_ALL');
  }

  /** Where on the canvas the world's view goes. One that was made for another shape, as in a replay, gets bars. */
  viewportOf({ visibleSize, resolutionPolicy }: World): Rect {
    const wanted = this.visibleSize;
    const fills =
      resolutionPolicy !== 'SHOW_ALL' && visibleSize.width === wanted.width && visibleSize.height === wanted.height;
    return viewportOn(this.pixels, visibleSize, fills ? 'EXACT_FIT' : resolutionPolicy);
  }

  /** From CSS pixels off the canvas's padding edge. */
  toWorld(world: World, offsetX: number, offsetY: number): Point & { readonly isInView: boolean } {
    const { size, pixels } = this;
    const viewport = this.viewportOf(world);
    const x = ((offsetX / this.#zoom - this.#padding.x) * pixels.width) / size.width;
    const y = ((offsetY / this.#zoom - this.#padding.y) * pixels.height) / size.height;
    return {
      x: world.visibleOrigin.x + ((x - viewport.x) / viewport.width) * world.visibleSize.width,
      y: world.visibleOrigin.y + (1 - (y - viewport.y) / viewport.height) * world.visibleSize.height,
      isInView: Rect.containsPoint(viewport, { x, y }),
    };
  }

  /** Call it in each frame: Chromium tells no media query when its emulation changes the ratio. */
  readonly followRatio = (): void => {
    if (this.#ratio === this.#watchedRatio) return;
    this.#watchRatio();
    this.#measure();
    this.#onChange();
  };

  destroy(): void {
    this.#observer.disconnect();
    this.#ratioWatch.run();
  }

  /** Unlike a transform, CSS `zoom` is in an event's offsets, and not in computed sizes. */
  get #zoom(): number {
    return this.canvas.currentCSSZoom ?? 1;
  }

  get #ratio(): number {
    return devicePixelRatio * this.#zoom;
  }

  #measure(exact?: ResizeObserverSize): void {
    const style = getComputedStyle(this.canvas);
    const sum = (...names: string[]): number =>
      names.reduce((total, name) => total + (Number.parseFloat(style.getPropertyValue(name)) || 0), 0);
    const frame = (...sides: string[]): number =>
      style.boxSizing === 'border-box'
        ? sum(...sides.flatMap((side) => [`padding-${side}`, `border-${side}-width`]))
        : 0;
    const size = { width: sum('width') - frame('left', 'right'), height: sum('height') - frame('top', 'bottom') };
    if (this.canvas.clientWidth > 0 && size.width > 0 && size.height > 0) this.size = size;
    this.#padding = { x: sum('padding-left'), y: sum('padding-top') };

    const { width, height } = this.size;
    const ratio = Math.min(this.#fixedRatio ?? this.#ratio, LONGEST_SIDE / Math.max(width, height));
    this.pixels = { width: whole(width * ratio, exact?.inlineSize), height: whole(height * ratio, exact?.blockSize) };
  }

  /** A media query can tell only that the ratio is no longer what it was, so each change needs a new one. */
  #watchRatio(): void {
    this.#ratioWatch.run();
    this.#watchedRatio = this.#ratio;
    this.#ratioWatch.listen(matchMedia(`(resolution: ${devicePixelRatio}dppx)`), 'change', this.followRatio);
  }
}

/** Which way a fraction of a pixel rounds depends on where the canvas lies. Some browsers tell, and it is sharper so. */
function whole(pixels: number, exact: number | undefined): number {
  return Math.max(1, exact !== undefined && Math.abs(exact - pixels) < 1 ? exact : Math.round(pixels));
}
