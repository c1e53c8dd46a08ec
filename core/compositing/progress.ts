import { PLAIN } from '../draw/command-buffer.ts';
import { confine } from '../draw/confine.ts';
import type { ListPainter } from '../draw/list-painter.ts';
import { OPAQUE_WHITE } from '../draw/packed-color.ts';
import { penPlacedBy, sees } from '../draw/pen.ts';
import { Triangles } from '../draw/triangles.ts';
import { frozenPoint } from '../math/point.ts';
import { clamp, lerp } from '../math/scalar.ts';
import type { Size } from '../math/size.ts';
import { Transform } from '../math/transform.ts';
import { cosDegrees, sinDegrees } from '../math/trigonometry.ts';
import { placeUnder } from '../scene/node-pens.ts';
import type { Content, NodeState } from '../scene/node-state.ts';
import { Filler } from '../shapes/fill.ts';
import { Path } from '../shapes/path.ts';
import { PixelGauge } from '../shapes/pixel-gauge.ts';
import type { FieldSink } from '../state/fields.ts';
import { COMPOSITING_FIELDS } from './fields.ts';
import { Part } from './part.ts';

export const PROGRESS_TYPES = ['radial', 'bar'] as const;
export type ProgressTimerType = (typeof PROGRESS_TYPES)[number];

/** A sector's rim is chords of this many degrees, at this many node sizes out: enough to clear the furthest corner. */
const RIM_STEP = 45;
const RIM_REACH = 2;

/** What a ProgressTimer shows. The sprite draws itself under a clip or mask, so any kind of sprite will do. */
export class Progress implements Content {
  readonly sprite: Part;
  type: ProgressTimerType = 'radial';
  percentage = 0;
  midpoint = frozenPoint(0.5, 0.5);
  barChangeRate = frozenPoint(1, 1);
  reverseDirection = false;

  readonly #gauge = new PixelGauge();
  readonly #path = new Path();
  readonly #sector = new Triangles();
  readonly #filler = new Filler(this.#sector, this.#gauge);

  constructor(state: NodeState) {
    this.sprite = new Part(state, 'sprite');
  }

  paint(painter: ListPainter, state: NodeState): void {
    // A borrowed sprite does not say when it changes.
    state.noteChangeBelow();
    const whole = { x: 0, y: 0, width: state.width, height: state.height };
    if (!sees(painter.pen, whole)) return;
    const paintSprite = (): void => this.#paintSprite(painter, whole);
    if (this.percentage === 100) paintSprite();
    else if (this.type === 'bar') this.#paintBar(painter, whole, paintSprite);
    else if (this.percentage > 0) {
      confine(painter, whole, () => painter.mask(() => this.#paintSector(painter, whole), paintSprite));
    }
  }

  describe(sink: FieldSink): void {
    sink.text(COMPOSITING_FIELDS.sprite, this.sprite.digest());
    sink.text(COMPOSITING_FIELDS.type, this.type);
    sink.number(COMPOSITING_FIELDS.percentage, this.percentage);
    sink.number(COMPOSITING_FIELDS.midpointX, this.midpoint.x);
    sink.number(COMPOSITING_FIELDS.midpointY, this.midpoint.y);
    sink.number(COMPOSITING_FIELDS.barChangeRateX, this.barChangeRate.x);
    sink.number(COMPOSITING_FIELDS.barChangeRateY, this.barChangeRate.y);
    sink.flag(COMPOSITING_FIELDS.reverseDirection, this.reverseDirection);
  }

  #paintSprite(painter: ListPainter, { width, height }: Size): void {
    this.sprite.use((sprite) => {
      if (sprite.width * sprite.height === 0) return;
      const { pen } = painter;
      const own = penPlacedBy(pen, { ...Transform.IDENTITY, a: width / sprite.width, d: height / sprite.height });
      placeUnder(own, pen);
      try {
        painter.tree.paintContent(sprite, own, pen);
      } finally {
        painter.pen = pen;
      }
    });
  }

  /** On each axis the bar grows about the midpoint, and once it meets an edge, only towards the other. */
  #paintBar(painter: ListPainter, size: Size, paintSprite: () => void): void {
    const { midpoint, barChangeRate, percentage } = this;
    const width = size.width * lerp(1, percentage / 100, barChangeRate.x);
    const height = size.height * lerp(1, percentage / 100, barChangeRate.y);
    const x = clamp(size.width * midpoint.x - width / 2, 0, size.width - width);
    const y = clamp(size.height * midpoint.y - height / 2, 0, size.height - height);
    if (width * height > 0) painter.clip({ x, y, width, height }, paintSprite);
  }

  /** From twelve o'clock. As in Cocos2d, the angle is measured as if the node were square. */
  #paintSector({ writer, pen, outputScale }: ListPainter, { width, height }: Size): void {
    const path = this.#path;
    const [x, y] = [width * this.midpoint.x, height * this.midpoint.y];
    const sweep = 3.6 * this.percentage;
    const chords = Math.ceil(sweep / RIM_STEP);
    path.clear();
    path.add(x, y);
    for (let chord = 0; chord <= chords; chord++) {
      const degrees = ((this.reverseDirection ? -sweep : sweep) * chord) / chords;
      path.add(x + RIM_REACH * width * sinDegrees(degrees), y + RIM_REACH * height * cosDegrees(degrees));
    }
    path.close();

    this.#gauge.measure(pen, outputScale);
    this.#sector.clear();
    if (this.#gauge.isUsable) this.#filler.fill(path, OPAQUE_WHITE);
    this.#sector.put(writer, pen, PLAIN);
  }
}
