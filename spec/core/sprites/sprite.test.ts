import { DrawFormat, Sprite, Texture } from 'kinora';
import { describe, expect, it } from 'vitest';
import { stage } from '../../support/stage.ts';

const blank = (width, height, options) =>
  Texture.fromPixels(width, height, new Uint8Array(width * height * 4), options);

describe('a sprite', () => {
  it('is centred, and as large as what it shows', () => {
    const sprite = new Sprite(blank(8, 4));
    expect(sprite.boundingBox).toEqual({ x: -4, y: -2, width: 8, height: 4 });
    sprite.textureRect = { x: 2, y: 0, width: 2, height: 3 };
    expect(sprite.contentSize).toEqual({ width: 2, height: 3 });
    sprite.texture = blank(5, 6);
    expect([sprite.textureRect, sprite.contentSize]).toEqual([
      { x: 0, y: 0, width: 5, height: 6 },
      { width: 5, height: 6 },
    ]);
  });

  it('is measured in points, and drawn from pixels', () => {
    const { world, scene } = stage();
    scene.addChild(new Sprite(blank(8, 4, { scale: 2 }), { x: 1, y: 0, width: 3, height: 2 }));
    expect([...world.draw().quads.subarray(DrawFormat.quad.sourceX)]).toEqual([2, 0, 6, 4]);
    expect(scene.children[0].contentSize).toEqual({ width: 3, height: 2 });
  });

  it('draws nothing without a texture', () => {
    const { world, scene, add } = stage();
    add({ contentSize: { width: 9, height: 9 } }, scene, new Sprite());
    expect(world.draw().quads).toHaveLength(0);
  });

  it('refuses what it cannot show, and stays as it was', () => {
    const sprite = new Sprite(blank(8, 4, { name: 'hero.png' }));
    const outside = { textureRect: { x: 6, y: 0, width: 3, height: 4 } };
    expect(() => Object.assign(sprite, outside)).toThrow(
      'reaches outside the texture "hero.png", which is 8 × 4 points',
    );
    expect(() => Object.assign(sprite, { filter: 'smooth' })).toThrow('one of linear, nearest');
    expect(() => new Sprite('hero.png')).toThrow('texture must be a Texture, but is "hero.png"');
    expect(sprite.textureRect.width).toBe(8);
  });
});

describe('a texture from pixels', () => {
  it('copies them, and checks their number', () => {
    const { world, scene } = stage();
    const rgba = new Uint8Array([1, 2, 3, 4]);
    scene.addChild(new Sprite(Texture.fromPixels(1, 1, rgba)));
    rgba.fill(0);
    expect([...world.draw().textures[0].data]).toEqual([1, 2, 3, 4]);
    expect(() => Texture.fromPixels(2, 1, rgba)).toThrow('must be 8, but is 4');
    expect(() => Texture.fromPixels(0, 1, [])).toThrow('texture width');
  });
});
