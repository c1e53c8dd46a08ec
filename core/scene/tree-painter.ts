import type { DrawList } from '../draw/draw-list.ts';
import { ListPainter, type TreeWalk } from '../draw/list-painter.ts';
import { Pen } from '../draw/pen.ts';
import type { Texture } from '../draw/texture.ts';
import { blame } from '../errors/errors.ts';
import { EMPTY_RECT, type Rect } from '../math/rect.ts';
import { Flag, Mark } from '../poses/columns.ts';
import { childrenOf, countBehind } from './child-list.ts';
import { noteLeaf, paintLeaves } from './leaves.ts';
import { Node } from './node.ts';
import { placeUnder, tint, untinted } from './node-pens.ts';
import { DEFAULT_CAMERA, INHERITED, type NodeState, type Wrapper } from './node-state.ts';
import { PoseBlender, writeLocalTransform } from './pose.ts';

export interface Frame {
  readonly tick: number;
  readonly alpha: number;
  readonly scale: number;
  readonly view: Rect;
  readonly background: number;
}

/**
 * Turns a tree into a draw list. A subtree in which nothing changed, and whose quads would land at the same index as
 * in the last list, is stepped over without being visited.
 */
export class TreePainter implements TreeWalk {
  readonly blender = new PoseBlender();
  /** The nodes being visited are out of their place, so what they remember of the main list is not to be touched. */
  isAside = false;
  cameraFlag = DEFAULT_CAMERA;
  cameraMask = INHERITED;
  readonly #painter: ListPainter = new ListPainter(this);
  readonly #rootPen = new Pen(EMPTY_RECT);

  paint(root: NodeState | null, frame: Frame): DrawList {
    const { writer } = this.#painter;
    const canKeep = this.#begin(frame);
    if (root) this.#visit(root, this.#rootPen, !canKeep);
    writer.addRecordings();
    return writer.finish();
  }

  /** A list of just what `draw` would paint into a target. Nodes go in by `painter.tree`, as they are at the tick. */
  capture(target: Texture, tick: number, draw: (painter: ListPainter) => void): DrawList {
    const view = { x: 0, y: 0, width: target.width, height: target.height };
    this.#begin({ tick, alpha: 1, scale: 1, view, background: 0 });
    this.cameraFlag = INHERITED;
    this.#painter.inSpaceOf(target, () => draw(this.#painter));
    return this.#painter.writer.finish();
  }

  paintSubtree(root: NodeState): void {
    const { pen } = this.#painter;
    const { isAside, cameraMask } = this;
    this.isAside = true;
    this.cameraMask = INHERITED;
    try {
      this.#visit(root, pen, true);
    } finally {
      this.isAside = isAside;
      this.cameraMask = cameraMask;
      this.#painter.pen = pen;
    }
  }

  paintContent(state: NodeState, pen: Pen, parentPen: Pen): void {
    const painter = this.#painter;
    painter.pen = pen;
    tint(pen, parentPen, state.poses, state.row, true, true);
    if (state.node.draw === Node.prototype.draw) {
      state.content?.paint(painter, state);
      return;
    }
    // A game's own drawing may depend on anything, so it is never kept.
    state.noteChangeBelow();
    try {
      state.node.draw(painter);
    } catch (error) {
      throw blame(error, this.blender.tick, state.path);
    }
  }

  #begin({ tick, alpha, scale, view, background }: Frame): boolean {
    this.#painter.scale = scale;
    this.#rootPen.bounds = view;
    this.cameraMask = INHERITED;
    this.blender.tick = tick;
    this.blender.alpha = alpha;
    return this.#painter.writer.begin(view, scale, background);
  }

  #visit(state: NodeState, parentPen: Pen, changedAbove: boolean): void {
    const { writer } = this.#painter;
    const firstQuad = writer.quadCount;
    const { marks } = state.poses;
    const at = state.row * Mark.stride;
    const changed = changedAbove || (marks[at] & Flag.changed) !== 0;
    if (!changed && (marks[at] & Flag.changedBelow) === 0 && marks[at + Mark.firstQuad] === firstQuad) {
      writer.keepQuads(marks[at + Mark.quadCount]);
      return;
    }
    if (this.isAside) {
      if (state.visible) this.#paintNode(state, parentPen, true);
      return;
    }
    marks[at] &= Flag.matrixIsStale | Flag.tinted;
    if (state.visible) this.#paintNode(state, parentPen, changed);
    marks[at + Mark.firstQuad] = firstQuad;
    marks[at + Mark.quadCount] = writer.quadCount - firstQuad;
  }

  #paintNode(state: NodeState, parentPen: Pen, changed: boolean): void {
    const pen = parentPen.next;
    const { blender } = this;
    // This tick may be drawn again with another alpha.
    if (state.poses.isInMotion(state.row, blender.tick)) state.notePose();
    writeLocalTransform(pen, state, blender);
    if (state.drift !== null) state.drift.addTo(pen, state, blender);
    placeUnder(pen, parentPen);

    if (state.holdsMasks || state.optics !== null) this.#paintForCameras(state, pen, parentPen, changed);
    else if (state.clipToBounds || state.wrapper !== null) this.#paintPlaced(state, pen, parentPen, changed);
    else if (state.children === null) this.#paintLeaf(state, pen, parentPen);
    else this.#paintFamily(state, pen, parentPen, changed);
  }

  #paintLeaf(state: NodeState, pen: Pen, parentPen: Pen): void {
    this.paintContent(state, pen, parentPen);
    if (!this.isAside && state.drift === null) noteLeaf(state, pen.next);
  }

  #paintForCameras(state: NodeState, pen: Pen, parentPen: Pen, changed: boolean): void {
    const painter = this.#painter;
    const inherited = this.cameraMask;
    if (state.cameraMask !== INHERITED) this.cameraMask = state.cameraMask;
    painter.pen = untinted(pen);
    if (state.optics === null) this.#paintPlaced(state, pen, parentPen, changed);
    else
      state.optics.paint(painter, (looksNew) => this.#paintPlaced(state, painter.pen, parentPen, changed || looksNew));
    this.cameraMask = inherited;
  }

  #paintPlaced(state: NodeState, pen: Pen, parentPen: Pen, changed: boolean): void {
    if (state.clipToBounds) this.#beginClip(state, pen);
    if (state.wrapper !== null) this.#paintWrapped(state.wrapper, state, pen, parentPen, changed);
    else this.#paintFamily(state, pen, parentPen, changed);
    if (state.clipToBounds) this.#painter.end();
  }

  #beginClip(state: NodeState, pen: Pen): void {
    this.#painter.pen = pen;
    this.#painter.beginClip({ x: 0, y: 0, width: state.width, height: state.height });
    // Only runs of quads can be kept from frame to frame.
    state.noteChangeBelow();
  }

  #paintWrapped(wrapper: Wrapper, state: NodeState, pen: Pen, parentPen: Pen, changed: boolean): void {
    const painter = this.#painter;
    state.noteChangeBelow();
    painter.pen = untinted(pen);
    wrapper.paint(painter, state, () => {
      const inner = painter.pen;
      this.#paintFamily(state, inner, parentPen, changed);
      painter.pen = untinted(inner);
    });
  }

  #paintFamily(state: NodeState, pen: Pen, parentPen: Pen, changed: boolean): void {
    const isSeen = (this.cameraMask & this.cameraFlag) !== 0;
    const children = isSeen ? childrenOf(state) : childrenOf(state).filter((child) => child.holdsMasks);
    const rows = isSeen && !this.isAside ? state.children?.rows : undefined;
    const { length } = children;
    const behind = countBehind(children);
    // One loop for those behind the node and those in front. A method for it would take more stack at every level.
    for (let i = 0; ; ) {
      if (i === behind && isSeen) this.paintContent(state, pen, parentPen);
      if (i === length) return;
      if (i === 0 || i === behind)
        tint(pen, parentPen, state.poses, state.row, state.cascadeColor, state.cascadeOpacity);
      const stop = rows ? paintLeaves(this.#painter, pen, state, rows, i, i < behind ? behind : length, changed) : i;
      if (stop > i) i = stop;
      else this.#visit(children[i++], pen, changed);
    }
  }
}
