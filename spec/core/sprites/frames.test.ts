import { DrawFormat, Rect, Scale9Sprite, Sprite, SpriteFrame, Texture } from 'kinora';
import { describe, expect, it } from 'vitest';
import { stage } from '../../support/stage.ts';

const blank = (width, height, options) =>
  Texture.fromPixels(width, height, new Uint8Array(width * height * 4), options);
const SHEET = blank(30, 12);
const RECT = { x: 2, y: 1, width: 6, height: 4 };
const CORNER = { x: 0, y: 0 };

function hashOf(node) {
  const { world, scene } = stage();
  scene.addChild(node);
  return world.hash();
}

describe('a sprite frame', () => {
  it('gives a sprite its untrimmed size', () => {
    const frame = new SpriteFrame(SHEET, RECT, { originalSize: { width: 10, height: 9 }, rotated: true });
    const sprite = new Sprite(blank(1, 1));
    sprite.spriteFrame = frame;
    expect(sprite.spriteFrame).toBe(frame);
    expect(sprite.texture).toBe(SHEET);
    expect([sprite.textureRect, sprite.contentSize]).toEqual([RECT, { width: 10, height: 9 }]);
    sprite.textureRect = RECT;
    expect([sprite.spriteFrame.rotated, sprite.contentSize]).toEqual([false, { width: 6, height: 4 }]);
    sprite.spriteFrame = null;
    expect([sprite.texture, sprite.spriteFrame]).toEqual([null, null]);
  });

  it('gives a sprite its anchor, but does not undo one that the game set with the same again', () => {
    const pivoted = (x) => new SpriteFrame(SHEET, RECT, { anchor: { x, y: 0 } });
    const sprite = new Sprite(pivoted(0.25));
    expect(sprite.anchor).toEqual({ x: 0.25, y: 0 });
    sprite.anchor = { x: 1, y: 1 };
    sprite.spriteFrame = pivoted(0.25);
    expect(sprite.anchor).toEqual({ x: 1, y: 1 });
    sprite.spriteFrame = pivoted(0.75);
    expect(sprite.anchor).toEqual({ x: 0.75, y: 0 });
  });

  it('hashes like a texture and rectangle if it is no more, and otherwise by all that it adds', () => {
    const hashWith = (options) =>
      hashOf(Object.assign(new Sprite(new SpriteFrame(SHEET, RECT, options)), { contentSize: RECT }));
    expect(hashWith({})).toBe(hashOf(new Sprite(SHEET, RECT)));
    const kinds = [
      {},
      { name: 'a' },
      { rotated: true },
      { offset: { x: 1, y: 0 } },
      { offset: { x: 0, y: 1 } },
      { originalSize: { width: 7, height: 4 } },
      { originalSize: { width: 6, height: 5 } },
    ];
    expect(new Set(kinds.map(hashWith)).size).toBe(kinds.length);
  });

  it('keeps its quad from frame to frame, until it is changed', () => {
    const { world, scene, add, steps } = stage();
    const sprite = add({ x: 20, y: 20 }, scene, new Sprite(new SpriteFrame(SHEET, RECT, { rotated: true })));
    steps(2);
    world.draw();
    expect(world.draw().changedQuads).toHaveLength(0);
    sprite.spriteFrame = new SpriteFrame(SHEET, RECT);
    expect([...world.draw().quads.subarray(DrawFormat.quad.sourceX)]).toEqual([2, 1, 6, 4]);
  });

  it('refuses what cannot be shown', () => {
    const wide = { x: 0, y: 0, width: 20, height: 4 };
    expect(() => new SpriteFrame(SHEET, wide, { rotated: true })).toThrow('(0, 0, 4 × 20) reaches outside');
    expect(() => new SpriteFrame(SHEET, RECT, true)).toThrow('options must be { name, rotated');
    expect(() => new SpriteFrame(SHEET, RECT, { polygon: {} })).toThrow('must be a PolygonInfo');
    expect(() => new Sprite(new SpriteFrame(SHEET), RECT)).toThrow('has its own rect');
    expect(() => Object.assign(new Sprite(), { spriteFrame: 'hero.png' })).toThrow("such as atlas.frame('hero.png')");
  });
});

describe('a nine-slice sprite', () => {
  /** The width of each quad in the top row, and then that of its source. */
  function columnsOf(sprite, width) {
    const { world, scene, add } = stage();
    add({ anchor: CORNER, contentSize: { width, height: 40 } }, scene, sprite);
    const { quads } = world.draw();
    const { stride, topLeftX, topLeftY, topRightX, sourceWidth } = DrawFormat.quad;
    const starts = Array.from({ length: quads.length / stride }, (_, i) => i * stride);
    const top = starts.filter((at) => quads[at + topLeftY] === 40);
    return [top.map((at) => quads[at + topRightX] - quads[at + topLeftX]), top.map((at) => quads[at + sourceWidth])];
  }

  it("stretches its own centre, or else the frame's, or else the middle third", () => {
    const sprite = new Scale9Sprite(SHEET);
    expect([sprite.contentSize, sprite.capInsets]).toEqual([SHEET.size, { x: 10, y: 4, width: 10, height: 4 }]);
    sprite.spriteFrame = new SpriteFrame(SHEET, undefined, { capInsets: RECT });
    expect(sprite.capInsets).toEqual(RECT);
    sprite.capInsets = { ...RECT, x: 5 };
    expect(columnsOf(sprite, 100)).toEqual([
      [5, 76, 19],
      [5, 6, 19],
    ]);
    sprite.capInsets = Rect.ZERO;
    expect(sprite.capInsets).toEqual(RECT);
  });

  it('shrinks its corners together when they have no room', () => {
    expect(columnsOf(new Scale9Sprite(SHEET, { ...RECT, x: 6 }), 12)).toEqual([
      [3, 9],
      [6, 18],
    ]);
  });

  it('stretches one texel where the corners meet', () => {
    expect(columnsOf(new Scale9Sprite(SHEET, { ...RECT, x: 15, width: 0 }), 100)).toEqual([
      [15, 71, 14],
      [15, 1, 14],
    ]);
  });

  it('measures its corners in points', () => {
    expect(columnsOf(new Scale9Sprite(blank(30, 12, { scale: 2 })), 100)).toEqual([
      [5, 90, 5],
      [10, 10, 10],
    ]);
  });

  it('keeps its size when its picture changes, and fits its centre to a smaller one', () => {
    const sprite = new Scale9Sprite(null, { x: 20, y: 4, width: 5, height: 4 });
    sprite.texture = SHEET;
    expect(sprite.contentSize).toEqual(SHEET.size);
    sprite.texture = blank(6, 6);
    expect([sprite.contentSize, sprite.capInsets]).toEqual([SHEET.size, { x: 5, y: 4, width: 1, height: 2 }]);
  });

  it('is drawn again when its centre changes, and in every list while it is slanted', () => {
    const { world, scene, add, steps } = stage();
    const sprite = add({ x: 99, y: 99 }, scene, new Scale9Sprite(SHEET));
    steps(2);
    expect([world.draw().quadColors.length, world.draw().changedQuads.length]).toEqual([9, 0]);
    sprite.capInsets = { x: 5, y: 0, width: 5, height: 12 };
    expect(world.draw().quadColors).toHaveLength(3);
    sprite.rotation = 10;
    steps(2);
    expect([1, 2, 3].map(() => world.draw().indices.length > 0)).toEqual([true, true, true]);
  });

  it('has its centre in the hash, and refuses one outside its picture', () => {
    const hashes = [new Sprite(SHEET), new Scale9Sprite(SHEET), new Scale9Sprite(SHEET, RECT)].map(hashOf);
    expect(new Set(hashes).size).toBe(3);
    expect(() => new Scale9Sprite(SHEET, { ...RECT, x: 28 })).toThrow('inside the picture, which is 30 × 12 points');
  });
});
