import { delayTime, fadeOut, moveBy, Point, removeSelf, type Sprite, sequence } from 'kinora';
import type { Battle } from './battle.ts';
import type { Monster } from './monster.ts';

const ORB_RADIUS = 10;
const ORB_SECONDS = 0.9;

interface Weapon {
  readonly damage: number;
  readonly speed: number;
}

/** Sets the sprite of a shot on its way. */
type Launch = (shot: Sprite, target: Monster, weapon: Weapon, battle: Battle) => void;

/** Follows its target, and hurts no other. It is spent even if the target has died meanwhile. */
const bolt: Launch = (shot, target, { damage, speed }, battle) => {
  shot.onframeupdate = (_, deltaTime) => {
    const ahead = Point.subtract(target.center, shot.position);
    if (Point.length(ahead) > speed * deltaTime + target.radius / 2) {
      shot.rotation = Point.angle(ahead);
      shot.position = Point.add(shot.position, Point.scale(Point.normalize(ahead), speed * deltaTime));
    } else {
      shot.removeFromParent();
      battle.strike(target, damage);
    }
  };
  shot.scheduleUpdate();
};

/** Flies straight until it fades, and hurts each monster in its way once. */
const orb: Launch = (shot, _target, { damage, speed }, battle) => {
  const pierced = new Set<Monster>();
  shot.runAction(moveBy(ORB_SECONDS, Point.fromAngle(shot.rotation, speed * ORB_SECONDS)));
  shot.runAction(sequence(delayTime(0.8 * ORB_SECONDS), fadeOut(0.2 * ORB_SECONDS), removeSelf()));
  shot.onframeupdate = () => {
    for (const monster of battle.horde.within(shot.position, ORB_RADIUS)) {
      if (!pierced.has(monster)) battle.strike(monster, damage);
      pierced.add(monster);
    }
  };
  shot.scheduleUpdate();
};

export const SHOTS = { bolt, orb };
