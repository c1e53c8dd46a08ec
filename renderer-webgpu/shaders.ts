// The one shader module. It follows the rules of core/draw/pixel-space.ts, as the Canvas2D painter does on the CPU.

import { MESH_GRID, TEXEL_SLACK, TIE_BREAK } from '../core/draw/pixel-space.ts';

/** How many textures one batch can use. Every WebGPU device can bind this many. */
export const SLOTS = 16;

/** A material is a word: a texture's slot, or `PLAIN`, and perhaps the `NEAREST` bit. */
export const PLAIN = SLOTS;
export const NEAREST = 256;

/** Each vertex looks its quad up. Quads are not instances, as a software GPU pays for each of those as for a draw call. */
export const QUAD_VERTICES = 6;

export function shaderSource(): string {
  return bindings() + SHAPES + QUADS + MESHES + VEILS;
}

function bindings(): string {
  const eachSlot = (line: (slot: number) => string): string =>
    Array.from({ length: SLOTS }, (_, slot) => line(slot)).join('\n');
  return /* wgsl */ `
const TIE_BREAK = ${TIE_BREAK};
const TEXEL_SLACK = ${TEXEL_SLACK};
const MESH_GRID = ${MESH_GRID};
const NEAREST = ${NEAREST}u;

struct View { toClipSpace: mat4x4f, scale: vec2f, offset: vec2f, clip: f32 }
struct Clip { origin: vec2f, across: vec2f, down: vec2f, outer: f32 }

@group(0) @binding(0) var<uniform> view: View;
@group(0) @binding(1) var<storage> clips: array<Clip>;
@group(0) @binding(2) var bilinear: sampler;
${eachSlot((slot) => `@group(1) @binding(${slot}) var texture${slot}: texture_2d<f32>;`)}

fn sampleAt(image: texture_2d<f32>, texel: vec2f) -> vec4f {
  return textureSampleLevel(image, bilinear, texel / vec2f(textureDimensions(image)), 0);
}

fn sampleMaterial(material: u32, at: vec2f) -> vec4f {
  let texel = select(at, floor(at) + 0.5, (material & NEAREST) != 0);
  switch material & ~NEAREST {
    ${eachSlot((slot) => `case ${slot}: { return sampleAt(texture${slot}, texel); }`)}
    default: { return vec4f(1); }
  }
}`;
}

/** A parallelogram in pixels is an origin and two edges. Within it, "unit" coordinates run from 0 to 1. */
const SHAPES = /* wgsl */ `
fn toPixels(point: vec2f) -> vec2f { return point * view.scale + view.offset; }
fn toClipSpace(pixel: vec2f) -> vec4f { return view.toClipSpace * vec4f(pixel, 0, 1); }
fn premultiplied(color: vec4f) -> vec4f { return vec4f(color.rgb * color.a, color.a); }

fn inverse(edges: mat2x2f) -> mat2x2f {
  return mat2x2f(edges[1].y, -edges[0].y, -edges[1].x, edges[0].x) * (1 / determinant(edges));
}

fn thicknessOf(edges: mat2x2f) -> vec2f {
  return abs(determinant(edges)) / vec2f(length(edges[1]), length(edges[0]));
}

fn coverage(unit: vec2f, thickness: vec2f) -> f32 {
  let between = saturate(unit * thickness + 0.5) + saturate((1 - unit) * thickness + 0.5) - 1;
  return between.x * between.y;
}

fn clipCoverage(pixel: vec2f) -> f32 {
  var covered = 1.0;
  for (var at = i32(view.clip); at >= 0; at = i32(clips[at].outer)) {
    let edges = mat2x2f(clips[at].across, clips[at].down);
    covered *= coverage(inverse(edges) * (pixel - clips[at].origin), thicknessOf(edges));
  }
  return covered;
}`;

/**
 * Each pixel works out its own place in the quad. Interpolating that would inherit the rounding of the corners to the
 * rasteriser's grid, which differs from one GPU to the next.
 */
const QUADS = /* wgsl */ `
struct Quad { topLeft: vec2f, topRight: vec2f, bottomLeft: vec2f, sourceOrigin: vec2f, sourceSize: vec2f }

@group(2) @binding(0) var<storage> quads: array<Quad>;
@group(2) @binding(1) var<storage> colors: array<u32>;
@group(2) @binding(2) var<storage> materials: array<u32>;

const CORNERS = array(0u, 1u, 2u, 2u, 1u, 3u);

struct QuadPixel {
  @builtin(position) position: vec4f,
  @location(0) @interpolate(flat, either) toUnit: vec4f,
  @location(1) @interpolate(flat, either) origin: vec2f,
  @location(2) @interpolate(flat, either) thickness: vec2f,
  @location(3) @interpolate(flat, either) source: vec4f,
  @location(4) @interpolate(flat, either) hull: vec4f,
  @location(5) @interpolate(flat, either) color: vec4f,
  @location(6) @interpolate(flat, either) material: u32,
}

fn snap(pixel: vec2f) -> vec2f { return floor(pixel - TIE_BREAK + 0.5); }

@vertex fn quadVertex(@builtin(vertex_index) vertex: u32) -> QuadPixel {
  let index = vertex / ${QUAD_VERTICES};
  let corner = CORNERS[vertex % ${QUAD_VERTICES}];
  let topLeft = quads[index].topLeft;
  let topRight = quads[index].topRight;
  let bottomLeft = quads[index].bottomLeft;
  let source = vec4f(quads[index].sourceOrigin, quads[index].sourceSize);
  let material = materials[index];
  let first = floor(source.xy + TEXEL_SLACK);
  let end = max(ceil(source.xy + source.zw - TEXEL_SLACK), first + 1);
  var origin = toPixels(topLeft);
  var edges = mat2x2f(toPixels(topRight) - origin, toPixels(bottomLeft) - origin);
  var unit = vec2f(f32(corner & 1), f32(corner >> 1));
  var out: QuadPixel;
  if (abs(determinant(edges)) < 1e-4) { return out; }

  if ((topRight.y == topLeft.y && bottomLeft.x == topLeft.x) || (topRight.x == topLeft.x && bottomLeft.y == topLeft.y)) {
    let toUnit = inverse(edges);
    let shift = snap(origin) - origin + select(0, TIE_BREAK, (material & NEAREST) != 0);
    origin = snap(origin);
    edges = mat2x2f(snap(toPixels(topRight)) - origin, snap(toPixels(bottomLeft)) - origin);
    out.source = vec4f(
      max(source.xy + toUnit * shift * source.zw, first - 1),
      min(source.xy + toUnit * (shift + edges[0] + edges[1]) * source.zw, end + 1));
  } else {
    out.source = vec4f(source.xy, source.xy + source.zw);
    out.thickness = thicknessOf(edges);
    unit += (unit - 0.5) * 1.25 / out.thickness;
  }

  let toUnit = inverse(edges);
  out.position = toClipSpace(origin + edges * unit);
  out.toUnit = vec4f(toUnit[0], toUnit[1]);
  out.origin = origin;
  out.hull = vec4f(first + 0.5, end - 0.5);
  out.color = premultiplied(unpack4x8unorm(colors[index]));
  out.material = material;
  return out;
}

@fragment fn quadFragment(in: QuadPixel) -> @location(0) vec4f {
  let unit = mat2x2f(in.toUnit.xy, in.toUnit.zw) * (in.position.xy - in.origin);
  let texel = clamp(mix(in.source.xy, in.source.zw, unit), in.hull.xy, in.hull.zw);
  let covered = select(1, coverage(unit, in.thickness), in.thickness.x > 0);
  return sampleMaterial(in.material, texel) * in.color * (covered * clipCoverage(in.position.xy));
}`;

/** A mesh has one material, which comes as its instance index. Its texture is in slot 0. */
const MESHES = /* wgsl */ `
struct MeshPixel {
  @builtin(position) position: vec4f,
  @location(0) uv: vec2f,
  @location(1) color: vec4f,
  @location(2) @interpolate(flat, either) material: u32,
}

@vertex fn meshVertex(
  @builtin(instance_index) material: u32, @location(0) point: vec2f, @location(1) uv: vec2f, @location(2) color: vec4f,
) -> MeshPixel {
  let pixel = floor((toPixels(point) - TIE_BREAK) * MESH_GRID + 0.5) / MESH_GRID;
  return MeshPixel(toClipSpace(pixel), uv, premultiplied(color), material);
}

@fragment fn meshFragment(in: MeshPixel) -> @location(0) vec4f {
  let texel = in.uv * vec2f(textureDimensions(texture0)) + select(0, TEXEL_SLACK, (in.material & NEAREST) != 0);
  return sampleMaterial(in.material, texel) * in.color * clipCoverage(in.position.xy);
}`;

/**
 * A veil covers the whole layer. For a mask, slot 0 is the mask and slot 1 the content. Its rule comes as the instance
 * index: bit 0 for inverted, and above that the least alpha, if it has one.
 */
const VEILS = /* wgsl */ `
struct VeilPixel { @builtin(position) position: vec4f, @location(0) @interpolate(flat, either) rule: u32 }

@vertex fn veilVertex(@builtin(vertex_index) corner: u32, @builtin(instance_index) rule: u32) -> VeilPixel {
  return VeilPixel(vec4f(vec2f(f32(corner & 1), f32(corner >> 1)) * 2 - 1, 0, 1), rule);
}

@fragment fn whiteFragment() -> @location(0) vec4f { return vec4f(1); }

fn maskAt(in: VeilPixel) -> f32 {
  let least = f32(in.rule >> 1);
  var alpha = textureLoad(texture0, vec2u(in.position.xy), 0).a;
  if (least > 0) { alpha = step(least - 0.5, alpha * 255); }
  return select(alpha, 1 - alpha, (in.rule & 1) == 1) * clipCoverage(in.position.xy);
}

@fragment fn maskFragment(in: VeilPixel) -> @location(0) vec4f { return vec4f(maskAt(in)); }

@fragment fn maskedFragment(in: VeilPixel) -> @location(0) vec4f {
  return textureLoad(texture1, vec2u(in.position.xy), 0) * maskAt(in);
}`;
