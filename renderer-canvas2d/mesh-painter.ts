import { BLEND_MODES, Command, type DrawList, FILTERS } from '../core/draw/draw-list.ts';
import { GrowingArray } from '../core/draw/growing-array.ts';
import { IdleCache } from '../core/draw/idle-cache.ts';
import { scratchSide } from './box.ts';
import type { Layer } from './layer.ts';
import { MeshCorners } from './mesh-corners.ts';
import { type MeshMaterial, MeshRaster } from './mesh-raster.ts';
import type { ImageBytes, Platform, Surface } from './platform.ts';
import type { TexelStore } from './texel-store.ts';

/** 64 MB. The meshes of a frame that come after this many pixels share plates, and are rasterised in every frame. */
const BUDGET_PIXELS = 16 * 1024 * 1024;
/** What a canvas costs beside its pixels. */
const OVERHEAD_PIXELS = 4096;

/** A surface, and the mesh that was last rasterised onto it. */
class Plate {
  readonly surface: Surface;
  readonly #corners = new GrowingArray(Float64Array);
  readonly #box = { left: 0, top: 0, right: 0, bottom: 0 };
  #material: MeshMaterial | null = null;

  constructor(surface: Surface) {
    this.surface = surface;
  }

  shows({ numbers, box }: MeshCorners, { blendMode, texels, isNearest }: MeshMaterial): boolean {
    const material = this.#material;
    const own = this.#box;
    if (material?.blendMode !== blendMode || material.texels !== texels || material.isNearest !== isNearest)
      return false;
    if (own.left !== box.left || own.top !== box.top || own.right !== box.right || own.bottom !== box.bottom)
      return false;
    if (this.#corners.length !== numbers.length) return false;
    for (let at = 0; at < numbers.length; at++) if (this.#corners.data[at] !== numbers.data[at]) return false;
    return true;
  }

  remember({ numbers, box }: MeshCorners, material: MeshMaterial): void {
    this.#material = material;
    Object.assign(this.#box, box);
    this.#corners.length = 0;
    this.#corners.claim(numbers.length);
    this.#corners.data.set(numbers.data.subarray(0, numbers.length));
  }
}

/** The plates of one size, which a frame takes in turn, and the pixels in which to make their pictures. */
interface Rack {
  readonly plates: Plate[];
  readonly image: ImageBytes;
  readonly pixels: Int32Array;
  taken: number;
}

/**
 * Rasterises each mesh onto a surface of about its size, and draws that. A mesh that is as it was in the last frame,
 * such as a gradient behind the game, only has its surface drawn again.
 */
export class MeshPainter {
  readonly #platform: Platform;
  readonly #store: TexelStore;
  readonly #corners = new MeshCorners();
  readonly #raster = new MeshRaster();
  readonly #racks = new IdleCache<number, Rack>((_, idleFrames) => idleFrames > 0);
  readonly #racksInUse = new Set<Rack>();
  #pixelsTaken = 0;

  constructor(platform: Platform, store: TexelStore) {
    this.#platform = platform;
    this.#store = store;
  }

  /** Carries out the command at this offset, and says whether any of it was in view. */
  paint(list: DrawList, at: number, layer: Layer): boolean {
    const { commands } = list;
    const corners = this.#corners;
    const { box } = corners;
    corners.read(list, commands[at + Command.first], commands[at + Command.count], layer.space);
    box.fitTo(layer);
    const texture = list.textures[commands[at + Command.texture]] ?? null;
    const texels = texture && this.#store.texelsOf(texture);
    if (box.isEmpty || (texture && !texels)) return false;

    const blend = commands[at + Command.blend];
    const filter = commands[at + Command.filter];
    const material = { blendMode: BLEND_MODES[blend], texture, texels, isNearest: FILTERS[filter] === 'nearest' };
    const rack = this.#rackFor(scratchSide(box.width), scratchSide(box.height));
    const plate = this.#nextPlate(rack);
    if (!plate.shows(corners, material)) {
      this.#raster.paint(corners, material, rack.pixels.fill(0), rack.image.width);
      plate.surface.context.putImageData(rack.image, 0, 0);
      plate.remember(corners, material);
    }
    layer.setMaterial(blend, filter);
    layer.setAlpha(255);
    layer.resetTransform();
    layer.context.drawImage(plate.surface.canvas, box.left, box.top);
    return true;
  }

  endFrame(): void {
    for (const rack of this.#racksInUse) {
      rack.plates.length = rack.taken;
      rack.taken = 0;
    }
    this.#racksInUse.clear();
    this.#racks.endFrame();
    this.#pixelsTaken = 0;
  }

  clear(): void {
    this.#racks.clear();
  }

  #rackFor(width: number, height: number): Rack {
    const rack = this.#racks.use(width * 0x8000 + height, () => {
      const plate = new Plate(this.#platform.createSurface(width, height));
      const image = plate.surface.context.createImageData(width, height);
      const pixels = new Int32Array(image.data.buffer, image.data.byteOffset, width * height);
      return { plates: [plate], image, pixels, taken: 0 };
    });
    this.#racksInUse.add(rack);
    return rack;
  }

  #nextPlate(rack: Rack): Plate {
    const { width, height } = rack.image;
    if (rack.taken === 0 || this.#pixelsTaken < BUDGET_PIXELS) {
      this.#pixelsTaken += width * height + OVERHEAD_PIXELS;
      rack.plates[rack.taken++] ??= new Plate(this.#platform.createSurface(width, height));
    }
    return rack.plates[rack.taken - 1];
  }
}
