export { Camera, CameraFlag, type CameraOptions } from './camera.ts';
export type { FollowOptions } from './pursuit.ts';
