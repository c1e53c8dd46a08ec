import type { Size } from '../../math/size.ts';
import type { Grid, MapOrientation } from '../grids/grid.ts';
import { IsometricGrid } from '../grids/isometric-grid.ts';
import { OrthogonalGrid, RENDER_ORDERS } from '../grids/orthogonal-grid.ts';
import { StaggeredGrid } from '../grids/staggered-grid.ts';
import type { Part } from './part.ts';

export function readGrid(map: Part, orientation: MapOrientation, cell: Size, rows: number): Grid {
  if (orientation === 'orthogonal') return new OrthogonalGrid(cell, map.choice('renderorder', RENDER_ORDERS));
  if (orientation === 'isometric') return new IsometricGrid(cell, rows);

  // A hexagonal map from before Tiled 0.11 does not say how it is laid out. Its author saw it as Cocos2d shows it.
  const isLegacy = orientation === 'hexagonal' && !map.has('staggeraxis') && !map.has('hexsidelength');
  if (isLegacy) return new StaggeredGrid(cell, { axis: 'x', shifted: 'odd', tip: cell.width / 4 });

  // Tiled keeps shifted lines on whole pixels by rounding the cell down to even sides.
  const even = { width: Math.max(cell.width & ~1, 2), height: Math.max(cell.height & ~1, 2) };
  const axis = map.choice('staggeraxis', ['y', 'x']);
  const length = axis === 'x' ? even.width : even.height;
  const side = orientation === 'hexagonal' ? map.integer('hexsidelength', 0, 2 * length, 0) : 0;
  // With an odd side, rows lose the half pixel and columns take turns at it.
  const tip = axis === 'x' ? (length - side) / 2 : Math.ceil((length - side) / 2);
  const shifted = map.choice('staggerindex', ['odd', 'even']);
  return new StaggeredGrid(even, { axis, shifted, tip, snapsColumns: !Number.isInteger(tip) });
}
