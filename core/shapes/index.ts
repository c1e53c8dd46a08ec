export { DrawNode } from './draw-node.ts';
export { type ColorStop, GradientNode } from './gradient-node.ts';
