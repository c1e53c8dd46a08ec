import { Part } from '../compositing/part.ts';
import { SubtreeDigest } from '../compositing/subtree-digest.ts';
import type { ListPainter } from '../draw/list-painter.ts';
import { addFacet, removeFacet } from '../scene/lifecycle.ts';
import { Node } from '../scene/node.ts';
import { type Facet, STATE } from '../scene/node-state.ts';
import type { FieldSink } from '../state/fields.ts';
import type { Control } from './control.ts';
import { WIDGET_FIELDS } from './fields.ts';
import { paintPart } from './paint-part.ts';

/** Nodes that a widget shows and takes its size from. They enter and exit with it, but are not among its children. */
export class Parts<Kind extends Node = Node> {
  readonly #control: Control;
  readonly #holder = new Node();
  readonly #digest = new SubtreeDigest();
  readonly #watcher: Facet = { resized: () => this.#control.refit() };
  #nodes: readonly (Kind | null)[] = [];

  constructor(control: Control) {
    this.#control = control;
    new Part(control.state, 'parts').node = this.#holder;
  }

  get nodes(): readonly (Kind | null)[] {
    return this.#nodes;
  }

  /** Takes the nodes from any parent. One node may be in the list twice. */
  set(nodes: readonly (Kind | null)[]): void {
    const [old, now] = [new Set(this.#nodes), new Set(nodes)];
    for (const node of now) if (node && !old.has(node)) this.#holder.addChild(node);
    this.#nodes = Object.freeze([...nodes]);
    for (const node of now) if (node && !old.has(node)) addFacet(node[STATE], this.#watcher);
    for (const node of old) {
      if (!node || now.has(node)) continue;
      removeFacet(node[STATE], this.#watcher);
      this.#holder.removeChild(node);
    }
    this.#control.refit();
  }

  /** Paints one in the middle of the widget, whatever its anchor. Its own position counts from there. */
  paint(painter: ListPainter, node: Kind, tint: number, scale = 1): void {
    const { width, height, anchorX, anchorY, isRelativeAnchor } = node[STATE];
    const { state } = this.#control;
    const x = state.width / 2 + ((isRelativeAnchor ? anchorX : 0) - 0.5) * width * scale;
    const y = state.height / 2 + ((isRelativeAnchor ? anchorY : 0) - 0.5) * height * scale;
    paintPart(painter, node, { x, y }, tint, scale);
  }

  describe(sink: FieldSink): void {
    const nodes = this.#nodes;
    let digests = '';
    // V8 takes a slow path through a frozen list with `map` or `for of`, and a replay comes here in every tick.
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i];
      digests += (i > 0 ? ',' : '') + (node ? this.#digest.of(node[STATE]) : '');
    }
    sink.text(WIDGET_FIELDS.parts, digests);
  }
}
