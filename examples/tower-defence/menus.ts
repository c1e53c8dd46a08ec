// The scenes before and after a battle.

import { Color, easeBackOut, type Node, Scene, scaleTo } from 'kinora';
import { GOLD, hover, type Kit } from './kit.ts';
import type { Result } from './play-scene.ts';
import { GOAL, type MonsterKind, SIZE } from './rules.ts';

const CENTER = SIZE.width / 2;
const NIGHT = Color.fromHex('#7464b4');
const PARADE: readonly MonsterKind[] = ['slime', 'ogre', 'slime', 'imp', 'slime'];

function addParade(scene: Scene, kit: Kit): void {
  for (const [index, kind] of PARADE.entries()) {
    const monster = Object.assign(kit.sprite(`${kind}-0`, { x: 90 + 84 * index, y: 54 + 6 * (index % 2) }), {
      scale: 1.5,
    });
    monster.runAction(kit.walk(kind).speed(0.8 + 0.07 * index));
    scene.addChild(monster, 0, kind);
  }
}

function heading(kit: Kit, name: string): Node {
  const sprite = Object.assign(kit.sprite(name, { x: CENTER, y: 422 }), { scale: 0.8 });
  sprite.runAction(scaleTo(0.6, 1).easing(easeBackOut()));
  sprite.runAction(hover(5, 3));
  return sprite;
}

export class MenuScene extends Scene {
  constructor(kit: Kit, onPlay: () => void) {
    super();
    this.name = 'menu-scene';
    this.addChild(kit.backdrop())
      .addChild(heading(kit, 'title'))
      .addChild(kit.label(`Score over ${GOAL}. Let no monster through.`, { x: CENTER - 20, y: 346 }, 17))
      .addChild(kit.button('play', { x: CENTER, y: 250 }, onPlay));
    addParade(this, kit);
  }
}

export class GameOverScene extends Scene {
  constructor(kit: Kit, { outcome, score, seconds }: Result, onAgain: () => void, onMenu: () => void) {
    super();
    this.name = 'game-over-scene';
    const isWon = outcome === 'won';
    const story = isWon ? `The keep is safe, in ${Math.round(seconds)} seconds.` : 'A monster got through the gate.';
    this.addChild(Object.assign(kit.backdrop(), { color: isWon ? Color.WHITE : NIGHT }))
      .addChild(heading(kit, outcome))
      .addChild(kit.sprite('plaque', { x: CENTER, y: 284 }))
      .addChild(kit.label(`${score} points`, { x: CENTER, y: 302 }, 30, GOLD), 0, 'score')
      .addChild(kit.label(story, { x: CENTER, y: 260 }, 17), 0, 'story')
      .addChild(kit.button('again', { x: CENTER - 94, y: 180 }, onAgain))
      .addChild(kit.button('menu', { x: CENTER + 94, y: 180 }, onMenu));
    if (!isWon) addParade(this, kit);
  }
}
