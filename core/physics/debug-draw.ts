import type { ListPainter } from '../draw/list-painter.ts';
import { coordinatesOf, Point } from '../math/point.ts';
import { hypot } from '../math/scalar.ts';
import { Transform } from '../math/transform.ts';
import { cameraMaskOf } from '../scene/camera-mask.ts';
import type { NodeState, Wrapper } from '../scene/node-state.ts';
import { Drawing } from '../shapes/drawing.ts';
import { type Figure, Outline as Path } from '../shapes/figure.ts';
import type { BodyState } from './body-state.ts';
import type { PhysicsJoint } from './joints/joint.ts';
import { AnchoredJoint, PhysicsJointGroove } from './joints/point-joints.ts';
import { placedShapes } from './queries.ts';
import type { Simulation } from './simulation.ts';

/** Packed as 0xAABBGGRR. */
const COLORS = { dynamic: 0xff5c8aff, fixed: 0xff7be08a, sensor: 0xff4fe0ff, joint: 0xffffc266 };
const FILL_ALPHA = 0x40ffffff;

/** Paints the shapes and joints over a scene, as they are at the tick. Its lines keep their width at any zoom. */
export class DebugDraw implements Wrapper {
  readonly #simulation: Simulation;
  readonly #drawing = new Drawing();

  constructor(simulation: Simulation) {
    this.#simulation = simulation;
  }

  paint(painter: ListPainter, scene: NodeState, paintInside: () => void): void {
    paintInside();
    scene.noteChange();
    const width = 1 / hypot(painter.pen.a, painter.pen.b);
    const isSeen = ({ node }: BodyState): boolean =>
      node !== null && (cameraMaskOf(node) & painter.tree.cameraFlag) !== 0;
    const { bodies, joints } = this.#simulation;
    const figures = [
      ...shapeFigures(bodies.filter(isSeen), width),
      ...joints
        .filter(({ enabled, bodyB }) => enabled && isSeen(bodyB.state))
        .flatMap((joint) => jointFigures(joint, width)),
    ];
    this.#drawing.clear();
    for (const figure of figures) this.#drawing.add(figure);
    this.#drawing.paint(painter, scene);
  }
}

function line(points: readonly Point[], lineWidth: number, lineColor: number): Figure {
  return { outline: Path.polyline, numbers: coordinatesOf(points), fillColor: 0, lineWidth, lineColor };
}

function shapeFigures(bodies: readonly BodyState[], lineWidth: number): Figure[] {
  return placedShapes(bodies).flatMap(({ shape, body, outline }): Figure[] => {
    const lineColor = shape.isSensor ? COLORS.sensor : COLORS[body.dynamic ? 'dynamic' : 'fixed'];
    const look = { fillColor: outline.kind === 'loop' ? 0 : lineColor & FILL_ALPHA, lineWidth, lineColor };
    if (outline.kind === 'chain') return [line(outline.points, lineWidth, lineColor)];
    if (outline.kind !== 'circle') return [{ outline: Path.polygon, numbers: coordinatesOf(outline.points), ...look }];
    const { center, radius } = outline;
    const spoke = line([center, Point.add(center, Point.fromAngle(body.rotation, radius))], lineWidth, lineColor);
    return [{ outline: Path.circle, numbers: [center.x, center.y, radius], ...look }, spoke];
  });
}

function jointFigures(joint: PhysicsJoint, width: number): Figure[] {
  const ends = joint instanceof AnchoredJoint ? joint.ends : [joint.bodyA.position, joint.bodyB.position];
  const grooveEnd =
    joint instanceof PhysicsJointGroove && Transform.apply(joint.bodyA.state.placement, joint.grooveEnd);
  const dot = { outline: Path.circle, fillColor: COLORS.joint, lineWidth: 0, lineColor: 0 };
  return [
    line([ends[0], grooveEnd || ends[1]], width, COLORS.joint),
    ...ends.map(({ x, y }) => ({ ...dot, numbers: [x, y, 2 * width] })),
  ];
}
