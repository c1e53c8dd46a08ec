import { BLEND_MODES, type BlendMode, FILTERS, type Filter } from '../draw/draw-list.ts';
import type { ListPainter } from '../draw/list-painter.ts';
import { blendIndex, filterIndex } from '../draw/modes.ts';
import { alphaOf, packColor } from '../draw/packed-color.ts';
import { checkSurfaceSize } from '../draw/renderer.ts';
import { Stamp } from '../draw/stamp.ts';
import { Texture, type TextureOptions } from '../draw/texture.ts';
import { positive } from '../errors/checks.ts';
import { type ColorWithAlpha, checkColor } from '../math/color.ts';
import { Hasher } from '../math/hasher.ts';
import { Node, stateOf } from '../scene/node.ts';
import { type Content, type NodeState, STATE } from '../scene/node-state.ts';
import { TreePainter } from '../scene/tree-painter.ts';
import { FIELDS, type FieldSink } from '../state/fields.ts';
import { COMPOSITING_FIELDS } from './fields.ts';
import { SubtreeDigest } from './subtree-digest.ts';
import { Tape } from './tape.ts';

class Display extends Stamp implements Content {
  drawn = '';

  paint({ writer, pen }: ListPainter, state: NodeState): void {
    this.put(writer, pen, state);
  }

  describe(sink: FieldSink): void {
    sink.text(FIELDS.blendMode, BLEND_MODES[this.blend]);
    sink.text(FIELDS.texture, this.texture?.name ?? '');
    sink.text(FIELDS.filter, FILTERS[this.filter]);
    sink.text(COMPOSITING_FIELDS.drawn, this.drawn);
  }
}

/**
 * A texture that nodes can be drawn into, and a node that shows it like a sprite, with its anchor at the centre. It
 * keeps commands and not pixels, so its picture is there in any frame, on any renderer, whichever frames were drawn.
 */
export class RenderTexture extends Node {
  /** Any sprite or painter may show it, whether or not this node is in the scene. */
  readonly texture: Texture;
  readonly #display = new Display();
  readonly #tape: Tape;
  readonly #painter = new TreePainter();
  readonly #digest = new SubtreeDigest();

  /** The size is in points, and is rounded up to whole pixels at `options.scale`. It starts transparent. */
  constructor(width: number, height: number, options: TextureOptions = {}) {
    super();
    const scale = positive('RenderTexture: scale', options.scale ?? 1);
    const pixelsWide = wholePixels(positive('RenderTexture: width', width) * scale);
    const pixelsHigh = wholePixels(positive('RenderTexture: height', height) * scale);
    checkSurfaceSize(pixelsWide, pixelsHigh);
    this.texture = Texture.target(pixelsWide, pixelsHigh, options);
    this.#tape = new Tape(this.texture.entry);
    this.#display.setSource(this.texture, { x: 0, y: 0, ...this.texture.size });
    this[STATE].content = this.#display;
    this.contentSize = this.texture.size;
    this.anchor = { x: 0.5, y: 0.5 };
  }

  /**
   * Draws a node and all below it as they are now, over what is there. It is placed as if it were a child of the
   * texture's bottom left corner, and need not be in any scene. Returns this node.
   */
  drawNode(node: Node): this {
    const root = stateOf('drawNode: node', node);
    const digest = this.#digest.of(root);
    this.#record((node.world ?? this.world)?.tick ?? 0, (painter) => painter.tree.paintSubtree(root));
    this.#display.drawn = new Hasher().text(this.#display.drawn).text(digest).hex();
    return this;
  }

  /** Forgets all that was drawn, and leaves the texture transparent or in one colour. Returns this node. */
  clear(color?: ColorWithAlpha): this {
    const packed = color === undefined ? 0 : packColor(checkColor('clear: color', color));
    this.#tape.clear();
    this.#display.drawn = '';
    if (alphaOf(packed) === 0) return this;
    this.#record(0, (painter) => painter.fillRect({ x: 0, y: 0, ...this.texture.size }, color));
    this.#display.drawn = new Hasher().word(packed).hex();
    return this;
  }

  get blendMode(): BlendMode {
    return BLEND_MODES[this.#display.blend];
  }
  set blendMode(value: BlendMode) {
    this.#display.blend = blendIndex(value);
    this[STATE].noteChange();
  }

  get filter(): Filter {
    return FILTERS[this.#display.filter];
  }
  set filter(value: Filter) {
    this.#display.filter = filterIndex(value);
    this[STATE].noteChange();
  }

  #record(tick: number, draw: (painter: ListPainter) => void): void {
    // A stand-in, as a painter refuses to show the target that it is painting, and here that is allowed.
    const { width, height, scale } = this.texture;
    this.#tape.append(this.#painter.capture(Texture.target(width, height, { scale }), tick, draw));
  }
}

/** 100 × 1.1 is a hair over 110, and still means 110. */
function wholePixels(pixels: number): number {
  return Math.max(Math.ceil(pixels - 1e-9), 1);
}
