import type { Action } from '../actions/action.ts';
import { defineAction } from '../actions/define-action.ts';
import { finite, notNegative } from '../errors/checks.ts';
import { lerp } from '../math/scalar.ts';
import { cosDegrees, sinDegrees } from '../math/trigonometry.ts';
import type { Node } from '../scene/node.ts';
import { NodeCamera } from './node-camera.ts';
import { focalLengthFor } from './perspective.ts';
import { type Vector3, vector3 } from './vector3.ts';

/** A place on a sphere about the camera's centre. */
interface Bearing {
  readonly radius: number;
  readonly angleZ: number;
  readonly angleX: number;
}

/**
 * Takes the eye of the node's camera round its centre, and makes a camera if there is none. A `radius` of 1 is the focal
 * length. `angleZ` is the degrees from straight ahead, and `angleX` the way in which they go: 0 to the right, 90 upwards.
 */
export function orbitCamera(
  duration: number,
  radius: number,
  deltaRadius: number,
  angleZ: number,
  deltaAngleZ: number,
  angleX: number,
  deltaAngleX: number,
): Action {
  const numbers = { duration, deltaRadius, angleZ, deltaAngleZ, angleX, deltaAngleX };
  for (const [name, value] of Object.entries(numbers)) finite(`orbitCamera: ${name}`, value);
  notNegative('orbitCamera: radius', radius);
  const to = { radius: radius + deltaRadius, angleZ: angleZ + deltaAngleZ, angleX: angleX + deltaAngleX };
  return orbit(duration, { radius, angleZ, angleX }, to);
}

function orbit(duration: number, from: Bearing, to: Bearing): Action {
  return defineAction({
    name: 'orbitCamera',
    duration,
    start(node) {
      const camera = cameraOf(node);
      camera.jumpTo(eyeAt(from, camera), upAt(from));
    },
    update(node, progress) {
      const camera = cameraOf(node);
      const bearing = {
        radius: lerp(from.radius, to.radius, progress),
        angleZ: lerp(from.angleZ, to.angleZ, progress),
        angleX: lerp(from.angleX, to.angleX, progress),
      };
      camera.eye = eyeAt(bearing, camera);
      camera.up = upAt(bearing);
    },
    reverse: () => orbit(duration, to, from),
  });
}

function cameraOf(node: Node): NodeCamera {
  node.camera ??= new NodeCamera(node.world ? { focalLength: focalLengthFor(node.world.size.height) } : {});
  return node.camera;
}

function eyeAt({ radius, angleZ, angleX }: Bearing, { center, focalLength }: NodeCamera): Vector3 {
  const distance = radius * focalLength;
  const aside = sinDegrees(angleZ) * distance;
  return vector3(
    center.x + aside * cosDegrees(angleX),
    center.y + aside * sinDegrees(angleX),
    center.z + cosDegrees(angleZ) * distance,
  );
}

/** The y axis, carried along with the eye. Were it left as it is, the picture would spin as the eye went over the top. */
function upAt({ angleZ, angleX }: Bearing): Vector3 {
  const share = sinDegrees(angleX);
  const shrink = (cosDegrees(angleZ) - 1) * share;
  return vector3(0 + shrink * cosDegrees(angleX), 1 + shrink * share, 0 - sinDegrees(angleZ) * share);
}
