import type { World, WorldSettings } from '../../core/world/world.ts';
import { CanvasSlot } from './canvas-slot.ts';
import { Display, type DisplayEvents } from './display.ts';
import type { FrameRates } from './frame-meter.ts';
import type { MountOptions } from './options.ts';
import { Overlay } from './overlay.ts';
import { Screen } from './screen.ts';

export interface ViewEvents extends Omit<DisplayEvents, 'onReady'> {
  /** The picture is out of date: there is another size, renderer or canvas. */
  onChange(): void;
}

/** All that a game puts in a page. The parts are replaced as need be, so ask for them each time. */
export class View {
  screen: Screen;
  readonly display: Display;
  readonly overlay = new Overlay(() => this.screen.canvas);
  readonly #slot: CanvasSlot;
  readonly #showsStats: boolean;

  constructor(target: HTMLElement, settings: WorldSettings, { pixelRatio, stats }: MountOptions, events: ViewEvents) {
    const slot = new CanvasSlot(target, settings.size);
    const onChange = (): void => {
      if (this.screen.canvas !== slot.canvas) {
        this.screen.destroy();
        this.screen = new Screen(slot.canvas, settings, pixelRatio, onChange);
      }
      this.overlay.place();
      events.onChange();
    };
    this.#slot = slot;
    this.#showsStats = stats === true;
    this.screen = new Screen(slot.canvas, settings, pixelRatio, onChange);
    this.display = new Display(slot, { ...events, onReady: onChange });
  }

  show(world: World, alpha: number): void {
    this.display.show(world, alpha, this.screen);
  }

  /** With null, for a game that stands still. */
  showStats(rates: FrameRates | null): void {
    if (!this.#showsStats) return;
    const { drawCalls, name } = this.display;
    const speed = rates
      ? `${rates.framesPerSecond.toFixed(0)} fps · ${rates.millisecondsPerFrame.toFixed(1)} ms · `
      : '';
    this.overlay.showStats(`${speed}${drawCalls} draw ${drawCalls === 1 ? 'call' : 'calls'} · ${name ?? '…'}`);
  }

  destroy(): void {
    for (const part of [this.display, this.screen, this.overlay, this.#slot]) part.destroy();
  }
}
