import { boolean, integer, refuse } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import { Layer } from '../scene/layer.ts';
import { addFacet } from '../scene/lifecycle.ts';
import { type Node, stateOf } from '../scene/node.ts';
import { STATE } from '../scene/node-state.ts';
import { checkAdoption } from '../scene/tree.ts';
import { TRANSITION_FIELDS } from './fields.ts';

const NONE = -1;

/** Holds several layers, of which one at a time is its child. The first is shown to begin with. */
export class LayerMultiplex extends Layer {
  readonly #layers: (Node | null)[] = [];
  #enabledLayer = NONE;

  constructor(...layers: readonly (Node | readonly Node[])[]) {
    super();
    addFacet(this[STATE], {
      describe: (sink) => {
        sink.number(TRANSITION_FIELDS.layerCount, this.#layers.filter(Boolean).length);
        sink.number(TRANSITION_FIELDS.enabledLayer, this.#enabledLayer);
      },
    });
    for (const layer of layers.flat()) this.#add('LayerMultiplex', layer);
  }

  /** A layer that was released leaves null, so that the others keep their indices. */
  get layers(): readonly (Node | null)[] {
    return Object.freeze([...this.#layers]);
  }

  /** The index of the layer that is shown, or -1 while there are none. */
  get enabledLayer(): number {
    return this.#enabledLayer;
  }

  addLayer(layer: Node): void {
    this.#add('addLayer', layer);
  }

  /** Removes the layer that is shown, as `removeChild` would, and adds another. Without `cleanup`, its work is kept. */
  switchTo(index: number, cleanup = true): void {
    this.#show(index, this.#layerAt('switchTo', index), boolean('switchTo: cleanup', cleanup));
  }

  /** Like `switchTo`, and lets go of the layer that was shown. */
  switchToAndReleaseMe(index: number): void {
    const layer = this.#layerAt('switchToAndReleaseMe', index);
    const shown = this.#enabledLayer;
    if (index === shown) throw new KinoraError(`switchToAndReleaseMe: layer ${index} is shown, so switch to another`);
    this.#show(index, layer, true, true);
  }

  override cleanup(): void {
    super.cleanup();
    for (const layer of this.#layers) if (layer && !layer.parent) layer.cleanup();
  }

  #add(method: string, layer: Node): void {
    const state = stateOf(`${method}: layer`, layer);
    if (this.#layers.includes(layer)) throw new KinoraError(`${method}: ${state.path} is a layer already`);
    checkAdoption(this[STATE], state);
    if (this.#layers.push(layer) === 1) this.#show(0, layer, false);
    else layer.removeFromParent(false);
  }

  #layerAt(method: string, index: number): Node {
    const layer = this.#layers[integer(`${method}: index`, index)];
    if (layer === null) throw new KinoraError(`${method}: layer ${index} was released by switchToAndReleaseMe`);
    return layer ?? refuse(`${method}: index`, `that of one of the ${this.#layers.length} layers`, index);
  }

  #show(index: number, layer: Node, cleanup: boolean, releases = false): void {
    const old = this.#layers[this.#enabledLayer];
    if (releases) this.#layers[this.#enabledLayer] = null;
    this.#enabledLayer = index;
    if (old && old !== layer) this.removeChild(old, cleanup);
    // If the old layer's callbacks switched again, theirs was the later word.
    if (this.#enabledLayer === index) this.addChild(layer);
  }
}
