export { AutoPolygon, type AutoPolygonOptions } from './auto-polygon.ts';
