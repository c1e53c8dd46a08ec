import { CATMULL_ROM_TENSION } from '../actions/paths.ts';
import { BLEND_MODES, type BlendMode } from '../draw/draw-list.ts';
import { blendIndex } from '../draw/modes.ts';
import { packColor } from '../draw/packed-color.ts';
import { finite, notNegative, refuse } from '../errors/checks.ts';
import { Color, type ColorWithAlpha, checkColor } from '../math/color.ts';
import { checkPoint, coordinatesOf, Point } from '../math/point.ts';
import { checkRect, cornersOf, type Rect } from '../math/rect.ts';
import { clamp } from '../math/scalar.ts';
import { Node } from '../scene/node.ts';
import { STATE } from '../scene/node-state.ts';
import { Drawing } from './drawing.ts';
import { type Figure, Outline } from './figure.ts';

type Fill = ColorWithAlpha | null;

/**
 * Shapes with smooth edges at any scale, each over those before it. They stay until `clear`. Positions and widths are
 * in the node's own space, colours are white unless given, and every method returns the node.
 */
export class DrawNode extends Node {
  readonly #drawing = new Drawing();

  constructor() {
    super();
    this[STATE].content = this.#drawing;
  }

  get blendMode(): BlendMode {
    return BLEND_MODES[this.#drawing.material.blend];
  }
  set blendMode(value: BlendMode) {
    this.#drawing.material.blend = blendIndex(value);
    this[STATE].noteChange();
  }

  /** Removes every shape. */
  clear(): this {
    this.#drawing.clear();
    this[STATE].noteChange();
    return this;
  }

  // Filled shapes. The line is centred on the edge and lies over the fill. With a fill of null there is only the line.

  drawDot(center: Point, radius: number, color: ColorWithAlpha = Color.WHITE): this {
    return this.#add('drawDot', Outline.circle, circle('drawDot', center, radius), color, 0);
  }

  drawCircle(
    center: Point,
    radius: number,
    fillColor: Fill = Color.WHITE,
    lineWidth?: number,
    lineColor?: ColorWithAlpha,
  ): this {
    const numbers = circle('drawCircle', center, radius);
    return this.#add('drawCircle', Outline.circle, numbers, fillColor, lineWidth, lineColor);
  }

  drawRect(rect: Rect, fillColor: Fill = Color.WHITE, lineWidth?: number, lineColor?: ColorWithAlpha): this {
    const numbers = coordinatesOf(cornersOf(checkRect('drawRect: rect', rect)));
    return this.#add('drawRect', Outline.polygon, numbers, fillColor, lineWidth, lineColor);
  }

  /** It may be concave, and run either way round. To be filled, it must not cross itself. */
  drawPolygon(
    points: readonly Point[],
    fillColor: Fill = Color.WHITE,
    lineWidth?: number,
    lineColor?: ColorWithAlpha,
  ): this {
    const numbers = coordinatesOf(checkPoints('drawPolygon', points));
    return this.#add('drawPolygon', Outline.polygon, numbers, fillColor, lineWidth, lineColor);
  }

  // Lines, with round ends and joints.

  drawSegment(from: Point, to: Point, lineWidth = 1, color?: ColorWithAlpha): this {
    const numbers = coordinatesOf([checkPoint('drawSegment: from', from), checkPoint('drawSegment: to', to)]);
    return this.#add('drawSegment', Outline.polyline, numbers, null, lineWidth, color);
  }

  drawPolyline(points: readonly Point[], lineWidth = 1, color?: ColorWithAlpha): this {
    const numbers = coordinatesOf(checkPoints('drawPolyline', points));
    return this.#add('drawPolyline', Outline.polyline, numbers, null, lineWidth, color);
  }

  drawQuadBezier(from: Point, control: Point, to: Point, lineWidth = 1, color?: ColorWithAlpha): this {
    checkNamed('drawQuadBezier', { from, control, to });
    const numbers = coordinatesOf([from, Point.lerp(from, control, 2 / 3), Point.lerp(to, control, 2 / 3), to]);
    return this.#add('drawQuadBezier', Outline.curves, numbers, null, lineWidth, color);
  }

  drawCubicBezier(
    from: Point,
    control1: Point,
    control2: Point,
    to: Point,
    lineWidth = 1,
    color?: ColorWithAlpha,
  ): this {
    checkNamed('drawCubicBezier', { from, control1, control2, to });
    return this.#add(
      'drawCubicBezier',
      Outline.curves,
      coordinatesOf([from, control1, control2, to]),
      null,
      lineWidth,
      color,
    );
  }

  /** The path of `cardinalSplineTo`: through every point, and with a tension of 1 straight between them. */
  drawCardinalSpline(points: readonly Point[], tension: number, lineWidth = 1, color?: ColorWithAlpha): this {
    const numbers = spline(checkPoints('drawCardinalSpline', points), finite('drawCardinalSpline: tension', tension));
    return this.#add('drawCardinalSpline', Outline.curves, numbers, null, lineWidth, color);
  }

  /** The path of `catmullRomTo`. */
  drawCatmullRom(points: readonly Point[], lineWidth = 1, color?: ColorWithAlpha): this {
    const numbers = spline(checkPoints('drawCatmullRom', points), CATMULL_ROM_TENSION);
    return this.#add('drawCatmullRom', Outline.curves, numbers, null, lineWidth, color);
  }

  #add(
    method: string,
    outline: Figure['outline'],
    numbers: readonly number[],
    fill: Fill,
    lineWidth = fill === null ? 1 : 0,
    line: ColorWithAlpha = Color.WHITE,
  ): this {
    const figure = {
      outline,
      numbers,
      fillColor: fill === null ? 0 : packColor(checkColor(`${method}: the fill's color`, fill)),
      lineWidth: notNegative(`${method}: lineWidth`, lineWidth),
      lineColor: packColor(checkColor(`${method}: the line's color`, line)),
    };
    if (numbers.length > 0) this.#drawing.add(figure);
    this[STATE].noteChange();
    return this;
  }
}

function circle(method: string, center: Point, radius: number): number[] {
  return [checkPoint(`${method}: center`, center).x, center.y, notNegative(`${method}: radius`, radius)];
}

/** A cardinal spline as cubic Bézier curves. Its tangent at a point is parallel to the line between the neighbours. */
function spline(points: readonly Point[], tension: number): number[] {
  const at = (index: number): Point => points[clamp(index, 0, points.length - 1)];
  const withHandles = points.flatMap((point, index) => {
    const handle = Point.scale(Point.subtract(at(index + 1), at(index - 1)), (1 - tension) / 6);
    return [Point.subtract(point, handle), point, Point.add(point, handle)];
  });
  return coordinatesOf(withHandles.slice(1, -1));
}

function checkPoints(method: string, points: readonly Point[]): readonly Point[] {
  if (!Array.isArray(points)) refuse(`${method}: points`, 'a list of { x, y }', points);
  for (let i = 0; i < points.length; i++) {
    // The name is put together only for a point that will be refused.
    if (!Number.isFinite(points[i]?.x) || !Number.isFinite(points[i].y))
      checkPoint(`${method}: points[${i}]`, points[i]);
  }
  return points;
}

function checkNamed(method: string, points: Readonly<Record<string, Point>>): void {
  for (const [name, point] of Object.entries(points)) checkPoint(`${method}: ${name}`, point);
}
