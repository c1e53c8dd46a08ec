// The numbers of the game. Times are in seconds, and distances in points.

export const SIZE = { width: 768, height: 496 };
export const TOOLBAR_HEIGHT = 64;

/** A score above this wins. */
export const GOAL = 2000;
export const SECONDS_BETWEEN_MONSTERS = 2;
/** With this many on the road, the player can summon no more. */
export const CROWD_LIMIT = 20;
/** How long a tower holds its fire after it is put down. */
export const SETTLING_SECONDS = 0.6;

/** A monster is worth its `health`, and takes `seconds` from the cave to the gate. `stride` is one cycle of its walk. */
export const MONSTERS = {
  slime: { health: 40, seconds: 23, radius: 13, height: 30, stride: 0.64 },
  imp: { health: 60, seconds: 15, radius: 13, height: 41, stride: 0.4 },
  ogre: { health: 140, seconds: 30, radius: 18, height: 52, stride: 0.96 },
} as const;

export type MonsterKind = keyof typeof MONSTERS;
export const MONSTER_KINDS = Object.keys(MONSTERS) as readonly MonsterKind[];

/** What leaves the cave is drawn from the last of these whose score has been reached. */
export const WAVES: readonly { score: number; kinds: readonly MonsterKind[] }[] = [
  { score: 0, kinds: ['slime', 'slime', 'slime', 'imp'] },
  { score: 300, kinds: ['slime', 'slime', 'imp', 'imp', 'ogre'] },
  { score: 900, kinds: ['slime', 'imp', 'imp', 'imp', 'ogre', 'ogre'] },
];

/** `height` is that of the weapon above the ground. */
export const TOWERS = {
  ballista: { shot: 'bolt', damage: 20, reload: 0.85, range: 100, speed: 420, height: 38 },
  crystal: { shot: 'orb', damage: 20, reload: 1.5, range: 115, speed: 230, height: 48 },
} as const;

export type TowerKind = keyof typeof TOWERS;
export const TOWER_KINDS = Object.keys(TOWERS) as readonly TowerKind[];

export type Outcome = 'won' | 'lost';
