import { type Atlas, atlas } from '../../core/index.ts';
import { contactSheet } from './contact-sheet.ts';
import { counted } from './counted.ts';
import type { Inspection, Subject } from './inspection.ts';

export async function inspect({ path, load }: Subject): Promise<Inspection> {
  const loaded = await load(atlas(path));
  const { format, frames, textures, animationNames, sliceNames } = loaded;
  const animations = animationNames.map((name) => {
    const { frames, delays, loops } = loaded.animation(name);
    return [name, { frames: frames.map((frame) => frame.name), delays, loops }];
  });
  // Of two frames with one name, a game gets the first.
  const named = frames.flatMap((frame, i) =>
    loaded.frame(frame.name) === frame ? [[frame.name, frameFacts(loaded, i)]] : [],
  );
  return {
    facts: {
      format,
      textures: textures.map(({ name, width, height, scale }) => ({ file: name, width, height, scale })),
      frameCount: frames.length,
      frames: Object.fromEntries(named),
      animations: Object.fromEntries(animations),
      slices: sliceNames,
    },
    summary: summaryOf(path, loaded),
    exhibit: () => contactSheet(frames),
  };
}

/** In the pixels of the file. */
function frameFacts({ packed, frames }: Atlas, position: number): object {
  const { rect, rotated, offset, originalSize, aliases, anchor, capInsets, delay } = packed[position];
  const { texture, polygon } = frames[position];
  return {
    texture: texture.name,
    ...rect,
    rotated,
    offsetX: offset.x,
    offsetY: offset.y,
    sourceWidth: originalSize.width,
    sourceHeight: originalSize.height,
    aliases: aliases?.length ? aliases : undefined,
    anchor,
    capInsets,
    polygon: polygon ? { vertexCount: polygon.vertices.length, triangleCount: polygon.triangleCount } : undefined,
    durationMs: delay === undefined ? undefined : Math.round(delay * 1000),
  };
}

function summaryOf(path: string, loaded: Atlas): string[] {
  const { format, frames, textures, animationNames, sliceNames } = loaded;
  return [
    `${path}: an atlas (${format}) of ${counted(frames.length, 'frame')}`,
    ...textures.map(({ name, width, height, scale }) => {
      return `image ${name}: ${width} × ${height} pixels${scale === 1 ? '' : `, ${scale} to a point`}`;
    }),
    ...frames.map((_, position) => frameLine(loaded, position)),
    ...animationNames.map((name) => {
      const { frames, duration } = loaded.animation(name);
      return `animation ${name}: ${counted(frames.length, 'frame')} in ${Number(duration.toFixed(3))} s`;
    }),
    ...sliceNames.map((name) => `slice ${name}`),
  ];
}

function frameLine({ packed, frames }: Atlas, position: number): string {
  const { name, rect, rotated, originalSize, capInsets, aliases = [] } = packed[position];
  const { polygon } = frames[position];
  const isTrimmed = rect.width !== originalSize.width || rect.height !== originalSize.height;
  const notes = [
    `${originalSize.width} × ${originalSize.height}`,
    isTrimmed && `trimmed to ${rect.width} × ${rect.height}`,
    rotated && 'rotated',
    polygon && counted(polygon.triangleCount, 'triangle'),
    capInsets && 'nine-slice',
    ...aliases.map((alias) => `also ${alias}`),
  ];
  return `frame ${name}: ${notes.filter(Boolean).join(', ')}`;
}
