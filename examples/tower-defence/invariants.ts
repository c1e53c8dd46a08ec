import { Point, type World } from 'kinora';
import type { Battle } from './battle.ts';
import { GOAL, MONSTERS } from './rules.ts';

/** What must hold after every tick, however the game is played. Those of a new battle replace the last one's. */
export function declareInvariants(world: World, battle: Battle): void {
  const { field, horde, towers } = battle;
  world.invariant('the game is won when the score is above the goal, and only then', () => {
    return (battle.outcome === 'won') === battle.score > GOAL;
  });
  world.invariant('every monster in the horde is alive and on the field', () =>
    horde.monsters.every(({ health, kind, parent }) => health > 0 && health <= MONSTERS[kind].health && parent),
  );
  world.invariant('each tower has a plot of its own', () =>
    towers.every((tower) => field.plotAt(tower.plot) && battle.isVacant(tower.plot, tower)),
  );
  world.invariant('a tower that is not carried stands on its plot', () =>
    towers.every((tower) => tower.isCarried || Point.equals(tower.position, tower.plot)),
  );
}
