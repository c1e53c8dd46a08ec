// A node's own drawing. Top: meshes. Middle: a mask and its inverse. Bottom: a texture drawn into, then used twice.

import { Color, type MeshVertex, Node, type Painter, Texture } from 'kinora';
import { disc, goldenScene, letterF } from '../kit.ts';

class Drawing extends Node {
  readonly #f = letterF();
  readonly #disc = disc();
  readonly #target = Texture.target(40, 24);

  override draw(painter: Painter): void {
    this.#meshes(painter);
    for (const [x, inverted] of [
      [8, false],
      [54, true],
    ] as const) {
      painter.mask(
        () => painter.drawTexture(this.#disc, { x: x + 3, y: 41, width: 32, height: 32 }),
        () => painter.drawTexture(this.#f, { x, y: 38, width: 38, height: 38 }, { filter: 'nearest' }),
        { inverted },
      );
    }
    painter.clip({ x: 104, y: 44, width: 44, height: 24 }, () =>
      painter.drawTexture(this.#disc, { x: 100, y: 30, width: 52, height: 52 }, { color: Color.YELLOW }),
    );

    painter.drawInto(this.#target, () => {
      painter.fillRect({ x: 0, y: 0, width: 30, height: 10 }, { r: 255, g: 120, b: 0, a: 160 });
      painter.drawTexture(this.#f, { x: 20, y: 6, width: 16, height: 16 });
    });
    painter.drawTexture(this.#target, { x: 8, y: 6, width: 40, height: 24 });
    painter.drawTexture(this.#target, { x: 64, y: 6, width: 80, height: 24 }, { color: Color.GREEN, flipX: true });
  }

  #meshes(painter: Painter): void {
    const square = [0, 1, 2, 0, 2, 3];
    painter.drawMesh({
      vertices: [
        { x: 8, y: 84, color: Color.RED },
        { x: 48, y: 84, color: Color.GREEN },
        { x: 27, y: 116, color: Color.BLUE },
      ],
    });
    const warped: MeshVertex[] = [
      { x: 58, y: 116, u: 0, v: 0 },
      { x: 96, y: 111, u: 1, v: 0 },
      { x: 100, y: 85, u: 1, v: 1 },
      { x: 55, y: 82, u: 0, v: 1 },
    ];
    painter.drawMesh({ vertices: warped, indices: square, texture: this.#f });
    // Half see-through, so that a pixel painted by both triangles, or by neither, would show.
    const veil = [
      { x: 112, y: 84 },
      { x: 144, y: 84 },
      { x: 144, y: 116 },
      { x: 112, y: 116 },
    ];
    painter.drawMesh({ vertices: veil.map((p) => ({ ...p, color: { ...Color.WHITE, a: 128 } })), indices: square });
  }
}

export default goldenScene('painter', () => [new Drawing()]);
