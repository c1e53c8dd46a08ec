import { audioOf, CheckBox, type LabelBMFont, LoadingBar, Node } from 'kinora';
import type { Battle } from './battle.ts';
import { GOLD, type Kit } from './kit.ts';
import { GOAL, MONSTER_KINDS, TOOLBAR_HEIGHT } from './rules.ts';

const MIDDLE = TOOLBAR_HEIGHT / 2 - 1;

/** The score, a button to summon each monster, and the switches for ranges and sound. */
export class Toolbar extends Node {
  readonly #score: LabelBMFont;
  readonly #progress: LoadingBar;

  constructor(kit: Kit, battle: Battle) {
    super();
    const { sprites } = kit.assets;
    const audio = audioOf(kit.world);
    this.name = 'toolbar';
    this.#score = Object.assign(kit.label('0', { x: 226, y: 42 }, 20, GOLD), {
      name: 'score',
      anchor: { x: 1, y: 0.5 },
    });
    this.#progress = Object.assign(new LoadingBar(sprites.frame('progress'), 0), { name: 'progress', x: 148, y: 20 });
    this.addChild(Object.assign(kit.sprite('toolbar', { x: 0, y: 0 }), { name: 'board', anchor: { x: 0, y: 0 } }));
    this.addChild(this.#progress).addChild(this.#score);

    for (const [index, kind] of MONSTER_KINDS.entries()) {
      this.addChild(kit.button(`summon-${kind}`, { x: 432 + 68 * index, y: MIDDLE }, () => battle.summon(kind)));
    }

    const addSwitch = (name: string, x: number, selected: boolean, onChange: (isOn: boolean) => void): void => {
      const box = new CheckBox(sprites.frame(`${name}-off`), null, sprites.frame(`${name}-on`));
      box.onchange = () => {
        onChange(box.selected);
        kit.play('click');
      };
      this.addChild(Object.assign(box, { name, x, y: MIDDLE, selected }));
    };
    addSwitch('range', 663, battle.guides.showsRanges, (isOn) => Object.assign(battle.guides, { showsRanges: isOn }));
    addSwitch('sound', 723, !audio.muted, (isOn) => Object.assign(audio, { muted: !isOn }));
  }

  showScore(score: number): void {
    this.#score.text = String(score);
    this.#progress.percent = Math.min((100 * score) / GOAL, 100);
  }
}
