import { delayTime, easeCubicOut, fadeOut, moveBy, Node, Point, removeSelf, sequence } from 'kinora';
import { AIR_Z, FIELD_Z, GUIDES_Z } from './depth.ts';
import { Field } from './field.ts';
import { Guides } from './guides.ts';
import { Horde } from './horde.ts';
import { GOLD, type Kit } from './kit.ts';
import { Monster } from './monster.ts';
import {
  CROWD_LIMIT,
  GOAL,
  MONSTERS,
  type MonsterKind,
  type Outcome,
  SECONDS_BETWEEN_MONSTERS,
  TOWER_KINDS,
  TOWERS,
  type TowerKind,
  WAVES,
} from './rules.ts';
import { SHOTS } from './shots.ts';
import { Tower } from './tower.ts';

export interface BattleEvents {
  onScore(score: number): void;
  onEnd(outcome: Outcome): void;
}

/** The field and all that is on it, the score, and how it ends. */
export class Battle extends Node {
  readonly field: Field;
  readonly horde: Horde;
  readonly guides: Guides;
  readonly towers: readonly Tower[];
  score = 0;
  outcome: Outcome | null = null;
  readonly #kit: Kit;
  readonly #events: BattleEvents;

  constructor(kit: Kit, events: BattleEvents) {
    super();
    this.name = 'battle';
    this.#kit = kit;
    this.#events = events;
    this.field = new Field(kit);
    this.horde = new Horde(this.field.boundingBox);
    this.guides = new Guides(kit, this);
    this.towers = TOWER_KINDS.map((kind) => new Tower(kit, this, kind));
    this.addChild(this.field, FIELD_Z).addChild(this.guides, GUIDES_Z);
    for (const tower of this.towers) this.addChild(tower);

    this.onframeupdate = (_, deltaTime) => {
      this.horde.update(deltaTime);
      for (const tower of this.towers) tower.update(deltaTime);
    };
  }

  begin(): void {
    this.scheduleUpdate();
    this.scheduleTimer(() => this.#releaseNext(), SECONDS_BETWEEN_MONSTERS);
    this.#releaseNext();
  }

  /** Whether no tower but `asker` has this plot. */
  isVacant(plot: Point, asker: Tower): boolean {
    return this.towers.every((tower) => tower === asker || !Point.equals(tower.plot, plot));
  }

  /** A monster that the player asks for, to score sooner. */
  summon(kind: MonsterKind): void {
    if (this.horde.monsters.length < CROWD_LIMIT) this.#release(kind);
    else this.#kit.play('refuse');
  }

  shoot(kind: TowerKind, from: Point, degrees: number, target: Monster): void {
    const weapon = TOWERS[kind];
    const shot = Object.assign(this.#kit.sprite(weapon.shot, from), { rotation: degrees });
    SHOTS[weapon.shot](shot, target, weapon, this);
    this.addChild(shot, AIR_Z);
    this.#kit.play(weapon.shot);
  }

  strike(monster: Monster, damage: number): void {
    if (this.outcome || monster.health === 0) return;
    monster.hurt(damage);
    if (monster.health === 0) {
      this.#slay(monster);
    } else {
      this.#flash('spark', monster.center, 0.2);
      this.#kit.play('hit');
    }
  }

  #releaseNext(): void {
    const reached = WAVES.filter(({ score }) => score <= this.score);
    this.#release(this.#kit.world.random.pick(reached[reached.length - 1].kinds));
  }

  #release(kind: MonsterKind): void {
    const monster = new Monster(this.#kit, kind, this.field.way, () => this.#end('lost'));
    this.horde.add(monster);
    this.addChild(monster);
  }

  #slay(monster: Monster): void {
    const points = MONSTERS[monster.kind].health;
    this.horde.remove(monster);
    monster.removeFromParent();
    this.#flash('puff', monster.center, 0.42);
    this.#kit.play('pop');

    const reward = this.#kit.label(`+${points}`, Point.add(monster.center, { x: 0, y: 12 }), 16, GOLD);
    reward.runAction(moveBy(0.7, { x: 0, y: 26 }).easing(easeCubicOut()));
    reward.runAction(sequence(delayTime(0.5), fadeOut(0.2), removeSelf()));
    this.addChild(reward, AIR_Z, 'reward');

    this.score += points;
    this.#events.onScore(this.score);
    if (this.score > GOAL) this.#end('won');
  }

  #flash(name: string, position: Point, seconds: number): void {
    const flash = this.#kit.sprite(`${name}-0`, position);
    flash.runAction(sequence(this.#kit.animation(name, seconds), removeSelf()));
    this.addChild(flash, AIR_Z, name);
  }

  #end(outcome: Outcome): void {
    if (this.outcome) return;
    this.outcome = outcome;
    this.unscheduleUpdate();
    this.unscheduleAllTimers();
    for (const monster of this.horde.monsters) monster.pause();
    this.#kit.play(outcome);
    this.#events.onEnd(outcome);
  }
}
