import type { Texture } from '../draw/texture.ts';
import { Point } from '../math/point.ts';
import type { Rect } from '../math/rect.ts';
import type { NodeState } from '../scene/node-state.ts';
import type { Brush } from './brush.ts';
import { LayerContent } from './layer-content.ts';
import type { ImageLayerData } from './map-data.ts';
import { PaintedLayer } from './map-layer.ts';
import type { MapState } from './map-state.ts';

/** In one frame. */
const MOST_COPIES = 1_000_000;

/** Where the image lies in the map's space: its top left corner is at Tiled's origin, plus the layer's offset. */
export function imageRectOf({ space }: ImageLayerData, { size }: Texture): Rect {
  const { x, y } = space.toPoints(Point.ZERO);
  return { x, y: y - size.height, ...size };
}

class ImageContent extends LayerContent<ImageLayerData> {
  protected paintWithin(view: Rect, brush: Brush, state: NodeState): void {
    const { texture, repeatX, repeatY, name } = this.data;
    if (!texture) return;
    const { x, y, width, height } = imageRectOf(this.data, texture);
    const [left, columns] = repeatX ? copiesOver(view.x - x, view.width, width) : [0, 1];
    const [bottom, rows] = repeatY ? copiesOver(view.y - y, view.height, height) : [0, 1];
    if (columns * rows > MOST_COPIES) {
      state.node.world?.warn(
        `${this.map.data.name}: layer "${name}" is not drawn, as the view would hold more than ${MOST_COPIES} ` +
          'copies of its image. Use a larger image.',
      );
      return;
    }
    const imprint = {
      texture,
      rect: { x: 0, y: 0, width, height },
      topLeft: { x: 0, y: height },
      topRight: { x: width, y: height },
      bottomLeft: Point.ZERO,
    };
    for (let i = 0; i < columns * rows; i++) {
      brush.put(imprint, x + (left + (i % columns)) * width, y + (bottom + Math.floor(i / columns)) * height);
    }
  }
}

function copiesOver(start: number, length: number, side: number): [first: number, count: number] {
  const first = Math.floor(start / side);
  return [first, Math.ceil((start + length) / side) - first];
}

/** One image, perhaps repeated without end. */
export class ImageLayer extends PaintedLayer {
  /** Null if the layer was given no image. */
  readonly texture: Texture | null;
  readonly repeatX: boolean;
  readonly repeatY: boolean;

  /** @internal */
  constructor(data: ImageLayerData, map: MapState) {
    super(new ImageContent(data, map));
    this.texture = data.texture;
    this.repeatX = data.repeatX;
    this.repeatY = data.repeatY;
  }
}
