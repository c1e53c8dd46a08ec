import { type DrawList, Quad } from '../core/draw/draw-list.ts';
import type { Shape } from './pipelines.ts';
import { WordBuffer } from './word-buffer.ts';

/** Changed ranges with fewer quads than this between them go up as one, as a call costs more than these bytes. */
const LEAST_GAP = 32;

/** A list's quads and meshes on the GPU. Only what has changed is uploaded. */
export class Geometry {
  readonly #device: GPUDevice;
  readonly #quadsLayout: GPUBindGroupLayout;
  readonly #quads: WordBuffer;
  readonly #quadColors: WordBuffer;
  readonly #quadMaterials: WordBuffer;
  readonly #vertices: WordBuffer;
  readonly #vertexColors: WordBuffer;
  readonly #indices: WordBuffer;
  #quadsGroup: GPUBindGroup | null = null;
  #heldList: DrawList | null = null;
  #heldSerial = 0;
  #heldMaterials: Int32Array | null = null;

  constructor(device: GPUDevice, quadsLayout: GPUBindGroupLayout) {
    const { STORAGE, VERTEX, INDEX } = GPUBufferUsage;
    this.#device = device;
    this.#quadsLayout = quadsLayout;
    this.#quads = new WordBuffer(device, STORAGE);
    this.#quadColors = new WordBuffer(device, STORAGE);
    this.#quadMaterials = new WordBuffer(device, STORAGE);
    this.#vertices = new WordBuffer(device, VERTEX);
    this.#vertexColors = new WordBuffer(device, VERTEX);
    this.#indices = new WordBuffer(device, INDEX);
  }

  /** `materials` has a word for each quad. It is another array whenever its contents may have changed. */
  upload(list: DrawList, materials: Int32Array): void {
    const lostQuads = this.#quads.reserve(list.quads.length);
    const lostColors = this.#quadColors.reserve(list.quadColors.length);
    const lostMaterials = this.#quadMaterials.reserve(materials.length);
    if (lostQuads || lostColors || lostMaterials) this.#quadsGroup = null;
    const canPatch = !lostQuads && !lostColors && list === this.#heldList && list.changedSince === this.#heldSerial;
    if (canPatch) this.#uploadChanged(list);
    else this.#uploadQuads(list, 0, list.quadColors.length);
    this.#heldList = list;
    this.#heldSerial = list.serial;

    if (materials !== this.#heldMaterials) this.#quadMaterials.sync(materials);
    this.#heldMaterials = materials;
    if (list.indices.length === 0) return;
    this.#vertices.sync(list.vertices);
    this.#vertexColors.sync(list.vertexColors);
    this.#indices.sync(list.indices);
  }

  bind(pass: GPURenderPassEncoder, shape: Shape): void {
    if (shape === 'quad') {
      this.#quadsGroup ??= this.#createQuadsGroup();
      pass.setBindGroup(2, this.#quadsGroup);
    } else {
      pass.setVertexBuffer(0, this.#vertices.buffer);
      pass.setVertexBuffer(1, this.#vertexColors.buffer);
      pass.setIndexBuffer(this.#indices.buffer, 'uint32');
    }
  }

  #createQuadsGroup(): GPUBindGroup {
    const parts = [this.#quads, this.#quadColors, this.#quadMaterials];
    const entries = parts.map(({ buffer }, binding) => ({ binding, resource: { buffer } }));
    return this.#device.createBindGroup({ layout: this.#quadsLayout, entries });
  }

  #uploadChanged(list: DrawList): void {
    const ranges = list.changedQuads;
    for (let at = 0; at < ranges.length; ) {
      const first = ranges[at];
      let end = first;
      for (; at < ranges.length && ranges[at] - end < LEAST_GAP; at += 2) end = ranges[at] + ranges[at + 1];
      this.#uploadQuads(list, first, end);
    }
  }

  #uploadQuads({ quads, quadColors }: DrawList, first: number, end: number): void {
    this.#quads.write(quads, first * Quad.stride, end * Quad.stride);
    this.#quadColors.write(quadColors, first, end);
  }
}
