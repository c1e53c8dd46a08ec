export { Grid } from './grid.ts';
export * from './grid-actions.ts';
export { NodeCamera, type NodeCameraOptions } from './node-camera.ts';
export { orbitCamera } from './orbit-camera.ts';
export type { Vector3 } from './vector3.ts';
