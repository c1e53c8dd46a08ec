import Konva from 'konva';
import type { Card } from '../canvas.ts';

/** Shows the cards with Konva, on canvases of the caller's kind. Returns its canvas, and what draws a frame on it. */
export function konvaScene(
  createCanvas: () => object,
  size: { width: number; height: number },
  image: { width: number; height: number },
  cards: readonly Card[],
): { canvas: object; draw(turn: number): void } {
  Konva.Util.createCanvasElement = () => Object.assign(createCanvas(), { style: {} }) as HTMLCanvasElement;
  Konva.autoDrawEnabled = false;
  const layer = new Konva.Layer({ listening: false });
  new Konva.Stage(size).add(layer);
  const offset = { x: image.width / 2, y: image.height / 2 };
  const shapes = cards.map(({ x, y }) => new Konva.Image({ image: image as CanvasImageSource, x, y, offset }));
  layer.add(new Konva.Rect({ ...size, fill: '#000' }));
  for (const shape of shapes) layer.add(shape);
  return {
    canvas: layer.getNativeCanvasElement(),
    draw(turn) {
      for (const [i, shape] of shapes.entries()) shape.rotation(cards[i].rotation + turn);
      layer.drawScene();
    },
  };
}
