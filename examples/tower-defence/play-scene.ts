import { delayTime, fadeOut, removeSelf, Scene, sequence } from 'kinora';
import { Battle } from './battle.ts';
import type { Kit } from './kit.ts';
import { type Outcome, SIZE, TOOLBAR_HEIGHT } from './rules.ts';
import { Toolbar } from './toolbar.ts';

export interface Result {
  readonly outcome: Outcome;
  readonly score: number;
  readonly seconds: number;
}

export class PlayScene extends Scene {
  readonly battle: Battle;
  readonly #kit: Kit;
  #startTime = 0;

  constructor(kit: Kit, onEnd: (result: Result) => void) {
    super();
    this.name = 'play-scene';
    this.#kit = kit;
    this.battle = new Battle(kit, {
      onScore: (score) => toolbar.showScore(score),
      onEnd: (outcome) => onEnd({ outcome, score: this.battle.score, seconds: kit.world.time - this.#startTime }),
    });
    this.battle.y = TOOLBAR_HEIGHT;
    const toolbar = new Toolbar(kit, this.battle);
    const hint = kit.label('Drag your towers to meet the monsters!', { x: SIZE.width / 2, y: SIZE.height - 30 }, 20);
    hint.runAction(sequence(delayTime(4.5), fadeOut(0.5), removeSelf()));
    this.addChild(this.battle).addChild(toolbar).addChild(hint, 0, 'hint');
  }

  override onEnterTransitionDidFinish(): void {
    this.#startTime = this.#kit.world.time;
    this.battle.begin();
  }
}
