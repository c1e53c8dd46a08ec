export { ClippingNode } from './clipping-node.ts';
export { MotionStreak } from './motion-streak.ts';
export { ParallaxNode } from './parallax-node.ts';
export { progressFromTo, progressTo } from './progress-actions.ts';
export { ProgressTimer, type ProgressTimerType } from './progress-timer.ts';
export { RenderTexture } from './render-texture.ts';
