import { Color, easeBackOut, Point, Sprite, scaleTo, type Touch } from 'kinora';
import type { Battle } from './battle.ts';
import { AIR_Z, depthAt } from './depth.ts';
import { hover, type Kit, RED } from './kit.ts';
import type { Monster } from './monster.ts';
import { SETTLING_SECONDS, TOWERS, type TowerKind } from './rules.ts';

/** Shoots at the monster in range that is soonest at the gate, and can be dragged to another plot. */
export class Tower extends Sprite {
  readonly kind: TowerKind;
  /** Where it stands, or while it is carried, where it stood. */
  plot: Point;
  readonly #kit: Kit;
  readonly #battle: Battle;
  readonly #head: Sprite;
  /** The finger that carries it. */
  #touchId: number | null = null;
  #reloading = 0;

  constructor(kit: Kit, battle: Battle, kind: TowerKind) {
    super(kit.assets.sprites.frame(`${kind}-base`));
    this.name = kind;
    this.kind = kind;
    this.plot = battle.field.startOf(kind);
    this.#kit = kit;
    this.#battle = battle;
    this.#head = kit.sprite(`${kind}-head`, Point.add(this.anchorInPoints, { x: 0, y: TOWERS[kind].height }));
    if (kind === 'crystal') this.#head.runAction(hover(3, 1.8));
    else this.#head.rotation = 180;
    this.addChild(this.#head);
    this.#stand();

    this.touchEnabled = true;
    this.ontouchstart = ({ changedTouches: [touch] }) => this.#lift(touch);
    this.ontouchmove = ({ changedTouches }) => this.#ifCarrier(changedTouches, (touch) => this.#carry(touch));
    this.ontouchend = ({ changedTouches }) => this.#ifCarrier(changedTouches, (touch) => this.#drop(touch));
    this.ontouchcancel = ({ changedTouches }) => this.#ifCarrier(changedTouches, () => this.#stand());
  }

  get isCarried(): boolean {
    return this.#touchId !== null;
  }

  /** The plot that it would take if it were dropped now, if any. */
  get landing(): Point | undefined {
    const plot = this.#battle.field.plotAt(this.position);
    return plot && this.#battle.isVacant(plot, this) ? plot : undefined;
  }

  update(deltaTime: number): void {
    this.#reloading -= deltaTime;
    // Only the ballista is seen to aim, so only it looks about between shots.
    const isAiming = this.kind === 'ballista';
    if (this.isCarried || (this.#reloading > 0 && !isAiming)) return;
    const { range, reload, height } = TOWERS[this.kind];
    let target: Monster | undefined;
    for (const monster of this.#battle.horde.within(this.plot, range)) {
      if (!target || monster.secondsLeft < target.secondsLeft) target = monster;
    }
    if (!target) return;

    const muzzle = { x: this.x, y: this.y + height };
    const aim = Point.angle(Point.subtract(target.center, muzzle));
    if (isAiming) this.#head.rotation = aim;
    if (this.#reloading > 0) return;
    this.#reloading = reload;
    this.#battle.shoot(this.kind, muzzle, aim, target);
    this.#head.scale = 1.3;
    this.#head.runAction(scaleTo(0.2, 1));
  }

  #ifCarrier(touches: readonly Touch[], act: (touch: Touch) => void): void {
    const touch = touches.find(({ id }) => id === this.#touchId);
    if (touch) act(touch);
  }

  #lift(touch: Touch): void {
    if (this.isCarried) return;
    this.#touchId = touch.id;
    this.stopAllActions();
    this.scale = 1.1;
    this.zOrder = AIR_Z;
  }

  #carry(touch: Touch): void {
    this.position = Point.add(this.plot, Point.subtract(touch, touch.start));
    this.color = this.landing ? Color.WHITE : RED;
  }

  #drop(touch: Touch): void {
    this.#carry(touch);
    const { landing } = this;
    this.#kit.play(landing ? 'place' : 'refuse');
    this.plot = landing ?? this.plot;
    this.#stand();
  }

  #stand(): void {
    this.#touchId = null;
    this.#reloading = Math.max(this.#reloading, SETTLING_SECONDS);
    this.position = this.plot;
    this.resetInterpolation();
    this.zOrder = depthAt(this.y);
    this.color = Color.WHITE;
    this.scale = { x: 1.2, y: 0.8 };
    this.runAction(scaleTo(0.3, 1).easing(easeBackOut()));
  }
}
