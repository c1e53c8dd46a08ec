import { Color, Node, type Painter, type Point } from 'kinora';
import type { Battle } from './battle.ts';
import { FOOTING } from './field.ts';
import { squareAround } from './horde.ts';
import type { Kit } from './kit.ts';
import { TOWERS } from './rules.ts';

const FAINT = { ...Color.WHITE, a: 110 };

/** Marks on the ground: the towers' ranges, and while one is carried, the plots. They are drawn, and need no nodes. */
export class Guides extends Node {
  showsRanges = false;
  readonly #kit: Kit;
  readonly #battle: Battle;

  constructor(kit: Kit, battle: Battle) {
    super();
    this.name = 'guides';
    this.#kit = kit;
    this.#battle = battle;
  }

  override draw(painter: Painter): void {
    const { field, towers } = this.#battle;
    const { range, plot } = this.#kit.assets;
    const markPlot = ({ x, y }: Point, color: Color): void =>
      painter.drawTexture(plot, squareAround({ x, y: y + FOOTING }, field.tileSize.width / 2), { color });

    if (towers.some(({ isCarried }) => isCarried)) for (const place of field.plots) markPlot(place, FAINT);
    for (const { isCarried, kind, landing, position, color } of towers) {
      if (isCarried && landing) markPlot(landing, Color.WHITE);
      if (isCarried || this.showsRanges) {
        painter.drawTexture(range, squareAround(landing ?? position, TOWERS[kind].range), { color });
      }
    }
  }
}
