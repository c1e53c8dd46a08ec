// A track that is filled in part, as a loading bar and a slider have.

import type { ListPainter } from '../draw/list-painter.ts';
import type { Rect } from '../math/rect.ts';
import type { Figure } from '../shapes/figure.ts';
import type { FieldSink } from '../state/fields.ts';
import { WIDGET_FIELDS } from './fields.ts';
import { ImageControl } from './image-widget.ts';
import { roundedBox } from './sketch.ts';
import { THEME } from './theme.ts';

export const TRACK = 'trackImage';
export const BAR = 'barImage';

export abstract class BarControl extends ImageControl {
  percent = 0;

  abstract trackRect(): Rect;
  /** The part of the track that is filled. */
  abstract barRect(): Rect;

  override figures(): Figure[] {
    return this.images.get(TRACK) ? [] : [roundedBox(this.trackRect(), Infinity, THEME.track)];
  }

  override paintParts(painter: ListPainter): void {
    const { images } = this;
    const [track, bar] = [this.trackRect(), this.barRect()];
    const tint = THEME.tints[this.enabled ? 'normal' : 'disabled'];
    images.paint(painter, TRACK, track, tint);
    if (this.percent === 0 || !images.get(BAR)) return;
    if (images.scale9Enabled) images.paint(painter, BAR, bar, tint);
    else painter.clip(bar, () => images.paint(painter, BAR, track, tint));
  }

  override frontFigures(): Figure[] {
    if (this.percent === 0 || this.images.get(BAR)) return [];
    const [track, bar] = [this.trackRect(), this.barRect()];
    // A bar that is shorter than it is thick is a dot, which stays within the round end of the track.
    const side = Math.min(bar.width, bar.height);
    const isDot = side < Math.min(track.width, track.height);
    const dot = { x: bar.x + (bar.width - side) / 2, y: bar.y + (bar.height - side) / 2, width: side, height: side };
    return [roundedBox(isDot ? dot : bar, Infinity, this.enabled ? THEME.accent : THEME.border)];
  }

  override describe(sink: FieldSink): void {
    super.describe(sink);
    sink.number(WIDGET_FIELDS.percent, this.percent);
  }
}
