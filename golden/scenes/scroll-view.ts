// Clipped views over a board with an F in its top left corner.
// Top: at the start, scrolled, and with y counted from the bottom. Bottom: a turned page, unclipped, and nested.

import { Color, ColorNode, Node, ScrollView, Sprite } from 'kinora';
import { goldenScene, letterF, set } from '../kit.ts';

const CELL = 22;

function board(columns: number, rows: number): Node {
  const node = set(new Node(), { contentSize: { width: columns * CELL, height: rows * CELL } });
  for (let column = 0; column < columns; column++) {
    for (let row = 0; row < rows; row++) {
      const color = { r: 60 + 60 * column, g: 60 + 60 * row, b: (column + row) % 2 ? 200 : 90 };
      node.addChild(set(new ColorNode(color, { width: CELL, height: CELL }), { x: column * CELL, y: row * CELL }));
    }
  }
  return node.addChild(set(new Sprite(letterF()), { x: 11, y: rows * CELL - 11 }));
}

function view(x: number, y: number, content: Node, more: Partial<ScrollView> = {}): ScrollView {
  return set(new ScrollView(content), { x, y, contentSize: { width: 44, height: 44 }, clipToBounds: true, ...more });
}

export default goldenScene('scroll-view', () => {
  const paged = view(6, 10, board(4, 4), { pagingEnabled: true });
  paged.setHorizontalPage(1, true);
  const column = new ColorNode(Color.WHITE, { width: 44, height: 80 });
  column.addChild(view(0, 20, board(4, 2), { scrollPosition: { x: 8, y: 0 } }));
  return [
    view(6, 68, board(4, 4)),
    view(58, 68, board(4, 4), { scrollPosition: { x: 8, y: 12 } }),
    view(110, 68, board(4, 4), { flipYCoordinates: false }),
    paged,
    view(58, 10, board(2, 2), { contentSize: { width: 20, height: 44 }, clipToBounds: false }),
    view(110, 10, column, { scrollPosition: { x: 0, y: 6 } }),
  ];
});
