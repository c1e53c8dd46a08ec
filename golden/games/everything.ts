// Not a game to play, but one that reaches every kind of action, easing, input and hashed field. Its log pins them all.

import * as k from 'kinora';
import { letterF, set } from '../kit.ts';

const EASINGS = Object.entries(k)
  .filter(([name]) => name.startsWith('ease'))
  .sort(([a], [b]) => (a < b ? -1 : 1))
  .map(([, create]) => (create as (parameter: number) => k.Easing)(0.45));

function anyAction(random: k.Random, other: k.Node): k.Action {
  const seconds = random.range(0.05, 0.6);
  const near = (): k.Point => ({ x: random.range(-40, 40), y: random.range(-40, 40) });
  const onScreen = (): k.Point => ({ x: random.range(0, 240), y: random.range(0, 160) });
  const makers = [
    () => k.moveTo(seconds, onScreen()),
    () => k.moveBy(seconds, near()).reverse(),
    () => k.jumpTo(seconds, onScreen(), 20, 2),
    () => k.jumpBy(seconds, near(), 20, 3).reverse(),
    () => k.bezierTo(seconds, [onScreen(), onScreen(), onScreen()]),
    () => k.bezierBy(seconds, [near(), near(), near()]),
    () => k.catmullRomTo(seconds, [onScreen(), onScreen(), onScreen()]),
    () => k.cardinalSplineBy(seconds, [k.Point.ZERO, near(), near()], 0.2).reverse(),
    () => k.rotateTo(seconds, random.range(-400, 400)),
    () => k.repeat(k.rotateBy(seconds / 3, 50), 3),
    () => k.spawn(k.scaleTo(seconds, random.range(0.5, 2)), k.skewTo(seconds / 2, near().x, 5)),
    () => k.sequence(k.scaleBy(seconds, 1.2, 0.9), k.skewBy(seconds, 3, -3)).speed(1.7),
    () => k.sequence(k.tintTo(seconds, 200, 90, 30), k.tintBy(seconds, 20, 100, 200)),
    () => k.sequence(k.fadeOut(seconds), k.flipX(random.chance(0.5)), k.flipY(random.chance(0.5)), k.fadeIn(seconds)),
    () => k.sequence(k.blink(seconds, 2), k.place(onScreen()), k.delayTime(seconds)),
    () => k.targetedAction(other, k.actionTween(seconds, 'opacity', 20, 240)),
  ];
  return random.pick(makers)().easing(random.pick(EASINGS));
}

function actor(random: k.Random, texture: k.Texture, backdrop: k.Node, tag: number): k.Node {
  const sprite = set(new k.Sprite(texture, { x: tag % 3, y: tag % 2, width: 12, height: 13 }), {
    tag,
    touchEnabled: tag % 4 > 0,
    userInteractionEnabled: tag % 7 > 0,
    isRelativeAnchor: tag % 5 > 0,
    cascadeColor: tag % 2 > 0,
    cascadeOpacity: tag % 3 > 0,
    clipToBounds: tag === 8,
    blendMode: random.pick(k.DrawFormat.blendModes),
    filter: random.pick(k.DrawFormat.filters),
  });
  const next = (): unknown => sprite.runAction(k.sequence(anyAction(random, backdrop), k.callFunc(next)));
  next();
  sprite.contentSize = { width: 40, height: 40 };
  sprite.ontouchmove = ({ changedTouches: [touch] }) =>
    set(sprite, { position: k.Point.add(sprite.position, touch.delta) });
  sprite.ontouchend = () => (sprite.isPaused ? sprite.resume() : sprite.pause());
  return sprite;
}

export default k.defineGame({
  name: 'everything',
  size: { width: 240, height: 160 },
  resolutionPolicy: 'FIXED_HEIGHT',
  start(world) {
    const { random, director } = world;
    const backdrop = set(new k.ColorNode({ r: 30, g: 30, b: 60 }), { name: 'backdrop' });
    const layer = new k.Layer();
    const texture = letterF();
    for (let tag = 0; tag < 16; tag++) layer.addChild(actor(random, texture, backdrop, tag), random.integer(-2, 2));
    layer.runAction(k.follow(layer.children[0], { x: -30, y: -30, width: 300, height: 220 }));

    const heard: unknown[] = [];
    let sum = 0;
    world.watch('heard', () => ({ last: heard.slice(-3), sum, odd: heard.length % 2 === 1 }));
    layer.scheduleTimer(() => {
      const { math } = k;
      sum += math.atan2(math.tan(world.time), math.log(1 + math.exp(math.asin(random.next()))));
    }, 0.013);
    world.events.addListener({
      onKeyPressed(key) {
        if (key === 'p') director.pause();
        if (key === 'r') director.resume();
        if (key === 'ArrowUp') director.pushScene(new k.Scene());
        if (key === 'ArrowDown' && director.scenes.length > 1) director.popScene();
      },
      onTouchesBegan: (touches) => heard.push(touches.map(({ id }) => id)),
      onTextInput: (text) => heard.push(text),
      onMouseDown: ({ button }) => heard.push(button),
      onMouseScroll: ({ deltaY }) => heard.push(deltaY),
      onAcceleration: ({ x, y, z }) => heard.push(k.math.hypot(x, y, z)),
      onBackground: () => heard.push(null),
      onCustom: { gift: (data) => heard.push(data) },
    });
    director.runWithScene(new k.Scene().addChild(backdrop).addChild(layer));
  },
});
