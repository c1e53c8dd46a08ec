// No engine: a loop over a typed array, an upload and one draw call. It shows what the browser itself takes.

import { GROUP_SIZE, MOVING_GROUPS, newCanvas, type SetUp, SIDE, shiftAt, TRAVEL } from './workloads.ts';

/** A sprite is its x and y, and the cosine and sine of its turn. */
const FLOATS = 4;

const SHADER = `
  @group(0) @binding(0) var<storage> sprites: array<vec4f>;
  @vertex fn place(@builtin(vertex_index) i: u32) -> @builtin(position) vec4f {
    let sprite = sprites[i / 6];
    let corner = (i % 6) % 3 + (i % 6) / 3;
    let p = vec2f(f32(corner & 1), f32(corner >> 1)) * 2 - 1;
    let turned = vec2f(p.x * sprite.z - p.y * sprite.w, p.x * sprite.w + p.y * sprite.z);
    return vec4f((sprite.xy + turned) * 2 / ${SIDE} - 1, 0, 1);
  }
  @fragment fn fill() -> @location(0) vec4f { return vec4f(1); }`;

export const setUp: SetUp = async (workload, spots) => {
  const canvas = newCanvas();
  const device = await ((await navigator.gpu.requestAdapter()) as GPUAdapter).requestDevice();
  const context = canvas.getContext('webgpu') as GPUCanvasContext;
  const format = navigator.gpu.getPreferredCanvasFormat();
  context.configure({ device, format });
  const module = device.createShaderModule({ code: SHADER });
  const pipeline = device.createRenderPipeline({
    layout: 'auto',
    vertex: { module },
    fragment: { module, targets: [{ format }] },
  });
  const sprites = Float32Array.from(spots.flatMap(({ x, y }) => [x, y, 1, 0]));
  const usage = GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_DST;
  const buffer = device.createBuffer({ size: sprites.byteLength, usage });
  const entries = [{ binding: 0, resource: { buffer } }];
  const group = device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries });
  device.queue.writeBuffer(buffer, 0, sprites);

  function move(first: number, count: number, shift: number): void {
    const turn = workload === 'actions' ? (2 * Math.PI * shift) / TRAVEL : 0;
    for (let i = first; i < first + count; i++) {
      sprites[FLOATS * i] = spots[i].x + shift;
      sprites[FLOATS * i + 1] = spots[i].y;
      sprites[FLOATS * i + 2] = Math.cos(turn);
      sprites[FLOATS * i + 3] = Math.sin(turn);
    }
    device.queue.writeBuffer(buffer, 4 * FLOATS * first, sprites, FLOATS * first, FLOATS * count);
  }

  function frame(number: number): void {
    if (workload !== 'groups') move(0, spots.length, shiftAt(number));
    else for (const index of MOVING_GROUPS) move(index * GROUP_SIZE, GROUP_SIZE, shiftAt(number));
    const encoder = device.createCommandEncoder();
    const view = context.getCurrentTexture().createView();
    const pass = encoder.beginRenderPass({ colorAttachments: [{ view, loadOp: 'clear', storeOp: 'store' }] });
    pass.setPipeline(pipeline);
    pass.setBindGroup(0, group);
    pass.draw(6 * spots.length);
    pass.end();
    device.queue.submit([encoder.finish()]);
  }
  return { canvas, isYDown: false, frame, settle: () => device.queue.onSubmittedWorkDone() };
};
