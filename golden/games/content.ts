// Every kind of content node, in motion and inside each other. Its log pins what they hash, on every engine.

import * as k from 'kinora';
import { set } from '../kit.ts';

const FONTS = '../../node_modules/@fontsource';

function toAndFro(action: k.Action): k.Action {
  return k.repeatForever(k.sequence(action, action.reverse()));
}

/** The map, seen through a word. */
function peephole(map: k.Node): k.Node {
  const word = set(new k.Label('MAP', null, { fontSize: 56 }), { x: 70, y: 30 });
  word.runAction(toAndFro(k.spawn(k.scaleBy(0.7, 1.2), k.rotateBy(0.7, 6))));
  return set(new k.ClippingNode(word), { x: 170, y: 150 }).addChild(map);
}

/** Now and then, a picture of some other node. */
function album(subjects: readonly k.Node[], random: k.Random): k.Node {
  const picture = set(new k.RenderTexture(320, 240), { x: 275, y: 36, scaleX: 0.25, scaleY: 0.25 });
  picture.scheduleTimer(() => picture.clear(k.Color.GRAY), 1);
  picture.scheduleTimer(() => picture.drawNode(random.pick(subjects)), 0.1);
  return picture;
}

export default k.defineGame({
  name: 'content',
  size: { width: 320, height: 240 },
  assets: {
    level: k.tileMap('../assets/tilemap/orthogonal.tmx'),
    sheet: k.atlas('../assets/atlas/sheet.json'),
    dots: k.bitmapFont('../assets/text/dots.fnt'),
    arabic: k.font(`${FONTS}/noto-sans-arabic/files/noto-sans-arabic-arabic-400-normal.woff2`),
  },
  start(world, { level, sheet, dots, arabic }) {
    const { random } = world;
    const map = new k.TileMap(level);
    const [ground] = map.layers.filter((layer) => layer instanceof k.TileLayer);
    map.scheduleTimer(
      () => ground.setTileGID(random.integer(1, 2), { x: random.integer(0, 4), y: random.integer(0, 3) }),
      0.3,
    );
    const backdrop = new k.ParallaxNode().addChild(map, 0, { x: 0.5, y: 0.2 }, { x: 0, y: 110 });
    backdrop.runAction(toAndFro(k.moveBy(1.3, { x: 30, y: 20 })));

    const story = set(new k.Label('', [k.systemFont(), arabic], { dimensions: { width: 110 }, outline: {} }), {
      x: 60,
      y: 70,
    });
    const score = set(new k.LabelBMFont('SALT', dots), { x: 40, y: 14 });
    score.getLetter(1)?.runAction(toAndFro(k.jumpBy(0.4, k.Point.ZERO, 6)));
    story.scheduleTimer(() => set(story, { text: `Tick ${world.tick}: well-fitted مرحبًا بالعالم` }), 0);

    const flag = set(new k.Sprite(sheet.frames[0]), { x: 140, y: 90 });
    flag.runAction(k.repeatForever(k.animate(new k.Animation(sheet.frames, 0.11))));
    const traced = set(new k.Sprite(k.AutoPolygon.generatePolygon(sheet.frames[1])), { x: 140, y: 50 });
    const panel = set(new k.Scale9Sprite(sheet.frames[0]), { x: 190, y: 20, contentSize: { width: 50, height: 26 } });
    const clock = set(new k.ProgressTimer(new k.Sprite(sheet.frames[2])), { x: 180, y: 60 });
    clock.runAction(toAndFro(k.progressFromTo(0.9, 10, 100)));

    const orbit = toAndFro(
      k.bezierBy(0.8, [
        { x: 40, y: 50 },
        { x: 70, y: -30 },
        { x: 80, y: 20 },
      ]),
    );
    const fire = new k.ParticleFire({ position: { x: 200, y: 100 }, totalParticles: 40, life: 0.6, startSize: 20 });
    const streak = set(new k.MotionStreak(0.4, 2, 5, k.Color.CYAN), { x: 200, y: 90 });
    const shapes = new k.DrawNode().drawCircle(k.Point.ZERO, 9, { ...k.Color.GREEN, a: 90 }, 2, k.Color.GREEN);
    for (const node of [fire, streak, set(shapes, { x: 200, y: 120 })]) node.runAction(orbit);

    const subjects = [map, story, score, flag, traced, clock, fire, streak, shapes];
    const scene = new k.Scene().addChild(new k.GradientNode({ r: 20, g: 30, b: 70 }, { r: 90, g: 60, b: 90 }));
    for (const node of [
      backdrop,
      ...subjects.slice(1),
      panel,
      peephole(new k.TileMap(level)),
      album(subjects, random),
    ]) {
      scene.addChild(node);
    }
    world.director.runWithScene(scene);
  },
});
