import { type BlendMode, Vertex } from '../core/draw/draw-list.ts';
import { SLOTS, shaderSource } from './shaders.ts';

function blend(srcFactor: GPUBlendFactor, dstFactor: GPUBlendFactor, operation?: GPUBlendOperation): GPUBlendComponent {
  return { srcFactor, dstFactor, operation };
}

const OVER = blend('one', 'one-minus-src-alpha');
const ADD = blend('one', 'one');
const KEEP = blend('zero', 'one');
const CONSTANT = blend('constant', 'zero');
const ERASE = blend('zero', 'one-minus-src-alpha');

/** On premultiplied colours. This `multiply` is right only over an opaque backdrop: see `FrameEncoder.draw`. */
const BLENDS: Readonly<Record<BlendMode, GPUBlendState>> = {
  normal: { color: OVER, alpha: OVER },
  add: { color: ADD, alpha: ADD },
  multiply: { color: blend('dst', 'one-minus-src-alpha'), alpha: OVER },
  screen: { color: blend('one', 'one-minus-src'), alpha: OVER },
};

/** What can be done to a whole layer at once: a fragment shader, and how it blends. */
const VEILS = {
  fill: ['whiteFragment', { color: CONSTANT, alpha: CONSTANT }],
  layOnWhite: ['whiteFragment', { color: blend('one-minus-dst-alpha', 'one'), alpha: KEEP }],
  liftOffWhite: ['whiteFragment', { color: blend('one-minus-dst-alpha', 'one', 'reverse-subtract'), alpha: KEEP }],
  eraseMasked: ['maskFragment', { color: ERASE, alpha: ERASE }],
  addMasked: ['maskedFragment', BLENDS.add],
} as const satisfies Record<string, readonly [string, GPUBlendState]>;

export type Veil = keyof typeof VEILS;
export type Shape = 'quad' | 'mesh';

type Attribute = readonly [shaderLocation: number, format: GPUVertexFormat, word: number];

function buffer(words: number, ...attributes: Attribute[]): GPUVertexBufferLayout {
  return {
    arrayStride: words * 4,
    attributes: attributes.map(([shaderLocation, format, word]) => ({ shaderLocation, format, offset: word * 4 })),
  };
}

/** The list's own arrays are the vertex buffers, so nothing is repacked. */
const BUFFERS: Readonly<Record<Shape | 'veil', GPUVertexBufferLayout[]>> = {
  quad: [],
  mesh: [buffer(Vertex.stride, [0, 'float32x2', Vertex.x], [1, 'float32x2', Vertex.u]), buffer(1, [2, 'unorm8x4', 0])],
  veil: [],
};

/** Pipelines are compiled when first needed, as most games use two or three. */
export class Pipelines {
  readonly viewLayout: GPUBindGroupLayout;
  readonly texturesLayout: GPUBindGroupLayout;
  readonly quadsLayout: GPUBindGroupLayout;
  readonly #device: GPUDevice;
  readonly #format: GPUTextureFormat;
  readonly #module: GPUShaderModule;
  readonly #shapes: Record<Shape, Partial<Record<BlendMode, GPURenderPipeline>>> = { quad: {}, mesh: {} };
  readonly #veils: Partial<Record<Veil, GPURenderPipeline>> = {};

  constructor(device: GPUDevice, format: GPUTextureFormat) {
    const { VERTEX, FRAGMENT } = GPUShaderStage;
    this.#device = device;
    this.#format = format;
    this.#module = device.createShaderModule({ code: shaderSource() });
    this.viewLayout = device.createBindGroupLayout({
      entries: [
        { binding: 0, visibility: VERTEX | FRAGMENT, buffer: { hasDynamicOffset: true } },
        { binding: 1, visibility: FRAGMENT, buffer: { type: 'read-only-storage' } },
        { binding: 2, visibility: FRAGMENT, sampler: {} },
      ],
    });
    this.texturesLayout = device.createBindGroupLayout({
      entries: Array.from({ length: SLOTS }, (_, binding) => ({ binding, visibility: FRAGMENT, texture: {} })),
    });
    this.quadsLayout = device.createBindGroupLayout({
      entries: [0, 1, 2].map((binding) => ({ binding, visibility: VERTEX, buffer: { type: 'read-only-storage' } })),
    });
  }

  forShape(shape: Shape, blendMode: BlendMode): GPURenderPipeline {
    this.#shapes[shape][blendMode] ??= this.#create(shape, `${shape}Fragment`, BLENDS[blendMode]);
    return this.#shapes[shape][blendMode];
  }

  forVeil(veil: Veil): GPURenderPipeline {
    const [fragment, blending] = VEILS[veil];
    this.#veils[veil] ??= this.#create('veil', fragment, blending);
    return this.#veils[veil];
  }

  #create(shape: Shape | 'veil', fragment: string, blending: GPUBlendState): GPURenderPipeline {
    const module = this.#module;
    const bindGroupLayouts = [this.viewLayout, this.texturesLayout, ...(shape === 'quad' ? [this.quadsLayout] : [])];
    return this.#device.createRenderPipeline({
      layout: this.#device.createPipelineLayout({ bindGroupLayouts }),
      vertex: { module, entryPoint: `${shape}Vertex`, buffers: BUFFERS[shape] },
      fragment: { module, entryPoint: fragment, targets: [{ format: this.#format, blend: blending }] },
      primitive: { topology: shape === 'veil' ? 'triangle-strip' : 'triangle-list' },
    });
  }
}
