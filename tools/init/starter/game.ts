// Balloons: pop them before they float away.

import {
  Color,
  defineGame,
  fadeOut,
  Label,
  moveBy,
  removeSelf,
  Scene,
  Sprite,
  scaleTo,
  sequence,
  spawn,
  texture,
} from 'kinora';

const COLORS = ['#ff6b6b', '#ffd24d', '#ffa45c', '#c59bff', '#ff9ecf'].map((hex) => Color.fromHex(hex));

export default defineGame({
  name: 'balloons',
  // In points. The origin is at the bottom left, and y is up.
  size: { width: 480, height: 320 },
  assets: { sky: texture('assets/sky@2x.png'), balloon: texture('assets/balloon@2x.png') },

  start(world, assets) {
    // Take chance from world.random and time from ticks, and every play can be replayed.
    const { random } = world;
    let score = 0;
    world.watch('score', () => score);

    const sky = new Sprite(assets.sky);
    sky.position = { x: 240, y: 160 };
    const label = new Label('Pop the balloons!', null, { fontSize: 24 });
    label.name = 'score';
    label.position = { x: 240, y: 294 };
    const scene = new Scene().addChild(sky).addChild(label, 1);

    function release(x: number, y: number): void {
      const balloon = new Sprite(assets.balloon);
      balloon.name = 'balloon';
      balloon.position = { x, y };
      balloon.color = random.pick(COLORS);
      balloon.runAction(sequence(moveBy(random.range(5, 8), { x: random.range(-30, 30), y: 420 }), removeSelf()));
      balloon.touchEnabled = true;
      balloon.ontouchstart = () => pop(balloon);
      scene.addChild(balloon);
    }

    function pop(balloon: Sprite): void {
      score++;
      label.text = `Score: ${score}`;
      balloon.touchEnabled = false;
      balloon.runAction(sequence(spawn(scaleTo(0.15, 1.6), fadeOut(0.15)), removeSelf()));
    }

    for (const x of [90, 190, 290, 390]) release(x, random.range(50, 190));
    scene.scheduleTimer(() => release(random.range(60, 420), -45), 0.7);
    world.director.runWithScene(scene);
  },
});
