// Traced sprites, each over the triangles that it is drawn with.

import { AutoPolygon, Node, type Painter, Sprite, type SpriteFrame } from 'kinora';
import { atlasScene } from '../atlas-scene.ts';
import { set } from '../kit.ts';

class Triangles extends Node {
  constructor(readonly frame: SpriteFrame) {
    super();
  }

  override draw(painter: Painter): void {
    const { vertices = [], indices } = this.frame.polygon ?? {};
    painter.drawMesh({ vertices: vertices.map((it) => ({ ...it, color: { r: 70, g: 90, b: 110 } })), indices });
  }
}

export default atlasScene('polygons', (sheet) => {
  const traced = (name: string, epsilon: number, properties: Partial<Sprite>): Sprite => {
    const frame = AutoPolygon.generatePolygon(sheet.frame(name), { epsilon });
    return set(new Sprite(frame), properties).addChild(new Triangles(frame), -1);
  };
  return [
    traced('moons', 2, { x: 38, y: 82, scaleX: 2, scaleY: 2 }),
    traced('flag4', 2, { x: 116, y: 82, scaleX: 2, scaleY: 2, rotation: 20 }),
    traced('moons', 0, { x: 24, y: 24 }),
    traced('flag2', 1, { x: 68, y: 24 }),
    set(new Sprite(AutoPolygon.generatePolygon(sheet.frame('flag4'))), { x: 110, y: 24, flippedX: true, opacity: 150 }),
  ];
});
