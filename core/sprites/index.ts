export { animate } from './animate.ts';
export { Animation, type AnimationOptions } from './animation.ts';
export { ColorNode } from './color-node.ts';
export { PolygonInfo } from './polygon-info.ts';
export { Scale9Sprite } from './scale9-sprite.ts';
export { Sprite } from './sprite.ts';
export { SpriteFrame, type SpriteFrameOptions } from './sprite-frame.ts';
