import type { ListPainter } from '../draw/list-painter.ts';
import { boolean, fraction } from '../errors/checks.ts';
import { Node } from '../scene/node.ts';
import { type Content, type NodeState, STATE, type Wrapper } from '../scene/node-state.ts';
import type { FieldSink } from '../state/fields.ts';
import { COMPOSITING_FIELDS } from './fields.ts';
import { Part } from './part.ts';

const NO_THRESHOLD = 1;

class Stencilling implements Wrapper {
  readonly stencil: Part;
  inverted = false;
  alphaThreshold = NO_THRESHOLD;

  constructor(state: NodeState) {
    this.stencil = new Part(state, 'stencil');
  }

  paint(painter: ListPainter, _: NodeState, paintInside: () => void): void {
    const { stencil, inverted, alphaThreshold } = this;
    if (!stencil.node) {
      paintInside();
      return;
    }
    const leastAlpha = alphaThreshold === NO_THRESHOLD ? 0 : Math.floor(alphaThreshold * 255) + 1;
    painter.mask(() => stencil.use((root) => painter.tree.paintSubtree(root)), paintInside, { inverted, leastAlpha });
  }

  describe(sink: FieldSink): void {
    sink.text(COMPOSITING_FIELDS.stencil, this.stencil.digest());
    sink.flag(COMPOSITING_FIELDS.inverted, this.inverted);
    sink.number(COMPOSITING_FIELDS.alphaThreshold, this.alphaThreshold);
  }
}

/** Shows its children only as far as its stencil covers them. Touches are not affected. */
export class ClippingNode extends Node {
  readonly #stencilling = new Stencilling(this[STATE]);

  constructor(stencil: Node | null = null) {
    super();
    const content: Content = { paint() {}, describe: (sink) => this.#stencilling.describe(sink) };
    this[STATE].content = content;
    this[STATE].wrapper = this.#stencilling;
    this.stencil = stencil;
  }

  /** Any node, with all below it, placed as if it were a child. Only its alpha counts. With null, nothing is clipped. */
  get stencil(): Node | null {
    return this.#stencilling.stencil.node;
  }
  set stencil(value: Node | null) {
    this.#stencilling.stencil.node = value;
  }

  /** Shows the children where the stencil does not cover them. */
  get inverted(): boolean {
    return this.#stencilling.inverted;
  }
  set inverted(value: boolean) {
    this.#stencilling.inverted = boolean('inverted', value);
    this[STATE].noteChange();
  }

  /**
   * Below 1, the stencil covers fully where its alpha, from 0 to 1, is above this, and elsewhere not at all. At 1, the
   * default, it covers in proportion to its alpha, so soft edges stay soft.
   */
  get alphaThreshold(): number {
    return this.#stencilling.alphaThreshold;
  }
  set alphaThreshold(value: number) {
    this.#stencilling.alphaThreshold = fraction('alphaThreshold', value);
    this[STATE].noteChange();
  }

  override cleanup(): void {
    super.cleanup();
    this.#stencilling.stencil.cleanup();
  }
}
