// What the manual's samples may use without declaring it: the parts of an imagined game, typed as its author would.

import type {
  Atlas,
  Director,
  Game,
  Label,
  Node,
  Read,
  Scene,
  Secret,
  Sprite,
  SpriteFrame,
  Texture,
  World,
} from 'kinora';

export const game: Game;
export default game;
export const read: Read;
export const world: World;
export const director: Director;
export const scene: Scene;
export const assets: Readonly<Record<'bar' | 'crate' | 'tree', Texture>>;
export const canvas: HTMLCanvasElement;

export const sheet: Atlas;
export const windUp: SpriteFrame, strike: SpriteFrame, recover: SpriteFrame;

export const level: Node, hud: Node, sky: Node, hills: Node, floor: Node, pond: Node, page: Node;
export const mainPage: Node, optionsPage: Node, creditsPage: Node;
export const hero: Sprite, frog: Sprite, card: Sprite, crate: Sprite, coin: Sprite, marker: Sprite;
export const brush: Sprite, painting: Sprite, blast: Sprite;
export const label: Label, title: Label;
export const ship: Sprite & { speed: number; fire(): void };
export const ogre: Monster;

export const score: number;
export const purse: { gold: number };
export const settings: { difficulty: number };

export class Monster extends Sprite {
  hurt(damage: number): void;
}
export class Level extends Scene {
  constructor(number: number);
}
export class Options extends Scene {}

export function croak(): void;
export function endTurn(): void;
export function logIn(name: string, password: Secret | null): void;
