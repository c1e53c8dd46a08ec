// The assets, and the small things that every scene makes of them.

import {
  type Action,
  Animation,
  type Assets,
  animate,
  atlas,
  audioOf,
  Button,
  bitmapFont,
  Color,
  easeSineInOut,
  LabelBMFont,
  moveBy,
  type Point,
  repeatForever,
  Sprite,
  sequence,
  sound,
  texture,
  tileMap,
  type World,
} from 'kinora';
import { MONSTERS, type MonsterKind } from './rules.ts';

const SOUNDS = {
  bolt: sound('assets/bolt.wav'),
  orb: sound('assets/orb.wav'),
  hit: sound('assets/hit.wav'),
  pop: sound('assets/pop.wav'),
  place: sound('assets/place.wav'),
  refuse: sound('assets/refuse.wav'),
  click: sound('assets/click.wav'),
  won: sound('assets/won.wav'),
  lost: sound('assets/lost.wav'),
};

export const ASSETS = {
  level: tileMap('assets/level@2x.tmx'),
  sprites: atlas('assets/sprites@2x.json'),
  letters: bitmapFont('assets/letters@2x.fnt'),
  backdrop: texture('assets/backdrop@2x.webp'),
  range: texture('assets/range@2x.png'),
  plot: texture('assets/plot@2x.png'),
  ...SOUNDS,
};

export const INK = Color.fromHex('#2a2140');
export const CREAM = Color.fromHex('#fff6d8');
export const GOLD = Color.fromHex('#ffd95a');
export const RED = Color.fromHex('#ff6a5e');

export class Kit {
  readonly world: World;
  readonly assets: Assets<typeof ASSETS>;

  constructor(world: World, assets: Assets<typeof ASSETS>) {
    this.world = world;
    this.assets = assets;
    for (const name of Object.keys(SOUNDS) as (keyof typeof SOUNDS)[]) audioOf(world).preload(assets[name]);
  }

  play(name: keyof typeof SOUNDS): void {
    audioOf(this.world).playEffect(this.assets[name]);
  }

  backdrop(): Sprite {
    return Object.assign(new Sprite(this.assets.backdrop), { name: 'backdrop', anchor: { x: 0, y: 0 } });
  }

  sprite(name: string, position: Point): Sprite {
    return Object.assign(new Sprite(this.assets.sprites.frame(name)), { name, position });
  }

  label(text: string, position: Point, fontSize: number, color = CREAM): LabelBMFont {
    return Object.assign(new LabelBMFont(text, this.assets.letters, { fontSize }), { position, color });
  }

  button(name: string, position: Point, onClick: () => void): Button {
    const button = Object.assign(new Button(this.assets.sprites.frame(name)), { name, position });
    button.onclick = () => {
      this.play('click');
      onClick();
    };
    return button;
  }

  /** The frames `name-0`, `name-1` and so on, played once in `seconds`. */
  animation(name: string, seconds: number): Action {
    const frames = this.assets.sprites.framesStartingWith(`${name}-`);
    return animate(new Animation(frames, seconds / frames.length));
  }

  walk(kind: MonsterKind): Action {
    return repeatForever(this.animation(kind, MONSTERS[kind].stride));
  }
}

/** Eases there and back, without end. */
export function hover(height: number, seconds: number): Action {
  const rise = moveBy(seconds / 2, { x: 0, y: height }).easing(easeSineInOut());
  return repeatForever(sequence(rise, rise.reverse()));
}
