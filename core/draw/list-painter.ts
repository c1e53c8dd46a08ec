import { finite, refuse } from '../errors/checks.ts';
import { KinoraError } from '../errors/errors.ts';
import { type ColorWithAlpha, checkColor, clampChannel, WHITE } from '../math/color.ts';
import { checkPoint } from '../math/point.ts';
import { checkRect, EMPTY_RECT, intersection, type Rect } from '../math/rect.ts';
import { Transform } from '../math/transform.ts';
import type { NodeState } from '../scene/node-state.ts';
import type { PoseBlender } from '../scene/pose.ts';
import { PLAIN } from './command-buffer.ts';
import { Op, RECORDING, Vertex } from './draw-list.ts';
import { ListWriter } from './list-writer.ts';
import { blendIndex, filterIndex } from './modes.ts';
import { packChannels } from './packed-color.ts';
import type { Mesh, Painter, PaintOptions, TexturePaintOptions } from './painter.ts';
import { Pen } from './pen.ts';
import { Stamp } from './stamp.ts';
import { checkTexture, rectWithin, type Texture } from './texture.ts';

/** What a node's content may ask of whoever walks the tree. Nodes painted through it may be anywhere, or nowhere. */
export interface TreeWalk {
  /** The moment that is being drawn. */
  readonly blender: PoseBlender;
  /** Whether the node that is being painted was reached through `paintSubtree`, or is seen by a second camera. */
  isAside: boolean;
  /** That of the camera that is looking, and that of the node. A node is painted if they share a bit. */
  cameraFlag: number;
  cameraMask: number;
  /** Paints a node and all below it as if it were a child of the pen's node. */
  paintSubtree(root: NodeState): void;
  /** Paints what a node itself draws, in the space of `pen`, which it tints and leaves as the painter's. */
  paintContent(state: NodeState, pen: Pen, parentPen: Pen): void;
}

export interface MaskOptions {
  readonly inverted?: boolean;
  /** From 1 to 255: the mask covers fully from this alpha up, and otherwise not at all. With 0 it covers by degrees. */
  readonly leastAlpha?: number;
}

/** The painter that writes a draw list. Whoever walks the tree sets its `pen` for each node. */
export class ListPainter implements Painter {
  readonly writer = new ListWriter();
  readonly tree: TreeWalk;
  pen = new Pen(EMPTY_RECT);
  scale = 1;
  readonly #stamp = new Stamp();
  readonly #openTargets = new Set<Texture>();
  readonly #shared = new Map<unknown, unknown>();

  constructor(tree: TreeWalk) {
    this.tree = tree;
  }

  get visibleRect(): Rect {
    return Transform.applyToRect(Transform.invert(this.pen), this.pen.bounds);
  }

  /** How far the picture is from the last tick to this one. */
  get alpha(): number {
    return this.tree.blender.alpha;
  }

  /** Pixels to a unit of the space that the pen maps to. Inside a target, the pen has the target's scale in it. */
  get outputScale(): number {
    return this.isInTarget ? 1 : this.scale;
  }

  get isInTarget(): boolean {
    return this.#openTargets.size > 0;
  }

  /** This painter's one instance of a class, for a cache that all of a world's nodes share. */
  shared<T>(Kind: new () => T): T {
    if (!this.#shared.has(Kind)) this.#shared.set(Kind, new Kind());
    return this.#shared.get(Kind) as T;
  }

  fillRect(rect: Rect, color: ColorWithAlpha = WHITE, options: PaintOptions = {}): void {
    this.#stampFor(null, options).put(this.writer, this.#penAt(checkRect('fillRect: rect', rect), color), rect);
  }

  drawTexture(texture: Texture, rect: Rect, options: TexturePaintOptions = {}): void {
    const stamp = this.#stampFor(checkTexture('drawTexture: texture', texture), options);
    stamp.put(this.writer, this.#penAt(checkRect('drawTexture: rect', rect), options.color ?? WHITE), rect);
  }

  drawMesh(mesh: Mesh): void {
    const { vertices, indices = vertices.map((_, index) => index), texture } = mesh;
    if (indices.length % 3 !== 0) refuse('drawMesh: the number of corners', 'a multiple of 3', indices.length);
    const stamp = this.#stampFor(texture ? checkTexture('drawMesh: texture', texture) : null, mesh);
    const { writer } = this;
    const firstVertex = writer.vertexColors.length;
    const firstIndex = writer.indices.length;

    for (let i = 0; i < indices.length; i++) {
      if (!vertices[indices[i]]) refuse(`drawMesh: indices[${i}]`, `from 0 to ${vertices.length - 1}`, indices[i]);
      writer.indices.push(firstVertex + indices[i]);
    }
    for (const vertex of vertices) {
      const { x, y } = Transform.apply(this.pen, checkPoint('drawMesh: vertex', vertex));
      const at = writer.vertices.claim(Vertex.stride);
      const floats = writer.vertices.data;
      floats[at + Vertex.x] = x;
      floats[at + Vertex.y] = y;
      floats[at + Vertex.u] = finite('drawMesh: vertex.u', vertex.u ?? 0);
      floats[at + Vertex.v] = finite('drawMesh: vertex.v', vertex.v ?? 0);
      writer.vertexColors.push(this.#tinted(vertex.color ?? WHITE));
    }
    if (indices.length > 0) writer.addCommand(Op.mesh, stamp, firstIndex, indices.length);
  }

  clip(rect: Rect, draw: () => void): void {
    const { pen } = this;
    const { bounds } = pen;
    this.beginClip(checkRect('clip: rect', rect));
    this.#drawThenEnd(draw, () => {
      pen.bounds = bounds;
    });
  }

  /** Opens a clip, and narrows the pen's bounds to it. */
  beginClip(rect: Rect): void {
    const { pen, writer } = this;
    this.#stampFor(null, {}).writeQuad(writer, writer.addClip(PLAIN), this.#penAt(rect, WHITE), rect);
    pen.bounds = intersection(pen.bounds, Transform.applyToRect(pen, rect)) ?? NOWHERE;
  }

  end(): void {
    this.writer.addCommand(Op.end, PLAIN);
  }

  mask(drawMask: () => void, draw: () => void, { inverted = false, leastAlpha = 0 }: MaskOptions = {}): void {
    const { pen } = this;
    this.writer.addCommand(Op.mask, PLAIN, leastAlpha);
    this.#drawThenEnd(() => {
      // The mask is a shape. If it faded with the node, the content would fade twice.
      const { alpha, color } = pen;
      pen.alpha = 255;
      pen.color |= 0xff000000;
      try {
        drawMask();
      } finally {
        pen.alpha = alpha;
        pen.color = color;
        this.writer.addCommand(inverted ? Op.outside : Op.inside, PLAIN);
      }
      draw();
    });
  }

  drawInto(target: Texture, draw: () => void): void {
    if (checkTexture('drawInto: target', target).entry.kind !== 'target' || RECORDING in target.entry) {
      throw new KinoraError(`drawInto needs a texture made by Texture.target, and "${target.name}" is not one`);
    }
    this.writer.addCommand(Op.target, this.#stampFor(target, {}));
    this.#drawThenEnd(() => this.inSpaceOf(target, draw));
  }

  /** Calls `draw` with the pen and scale that it would have inside `drawInto`, but opens no command. */
  inSpaceOf(target: Texture, draw: () => void): void {
    const { pen, scale } = this;
    const { width, height } = target;
    this.pen = Object.assign(new Pen({ x: 0, y: 0, width, height }), { a: target.scale, d: target.scale });
    this.scale = target.scale;
    this.#openTargets.add(target);
    try {
      draw();
    } finally {
      this.#openTargets.delete(target);
      this.pen = pen;
      this.scale = scale;
    }
  }

  /** The list stays balanced even if the game catches an error from `draw`. */
  #drawThenEnd(draw: () => void, restore?: () => void): void {
    try {
      draw();
    } finally {
      restore?.();
      this.end();
    }
  }

  #stampFor(texture: Texture | null, options: TexturePaintOptions): Stamp {
    if (texture && this.#openTargets.has(texture)) {
      throw new KinoraError(`the texture "${texture.name}" cannot be used while it is being drawn into`);
    }
    const stamp = this.#stamp;
    stamp.setSource(texture, texture ? rectWithin(texture, 'source', options.source) : EMPTY_RECT);
    stamp.blend = blendIndex(options.blendMode ?? 'normal');
    stamp.filter = filterIndex(options.filter ?? 'linear');
    stamp.flipX = options.flipX === true;
    stamp.flipY = options.flipY === true;
    return stamp;
  }

  /** The node's pen, moved to the rectangle's corner and dipped in `color`. */
  #penAt({ x, y }: Rect, color: ColorWithAlpha): Pen {
    const moved = this.pen.movedTo(x, y);
    moved.color = this.#tinted(color);
    return moved;
  }

  #tinted(color: ColorWithAlpha): number {
    const { r, g, b, a = 255 } = checkColor('color', color);
    const { red, green, blue, alpha } = this.pen;
    return packChannels(tint(r, red), tint(g, green), tint(b, blue), tint(a, alpha));
  }
}

/** Bounds that nothing overlaps. */
const NOWHERE: Rect = { x: Infinity, y: Infinity, width: 0, height: 0 };

function tint(channel: number, by: number): number {
  return (clampChannel(channel) * by) / 255;
}
