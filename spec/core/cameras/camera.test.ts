import fc from 'fast-check';
import {
  Camera,
  CameraFlag,
  ClippingNode,
  Color,
  formatDrawList,
  Label,
  Layer,
  moveBy,
  Node,
  orbitCamera,
  ParallaxNode,
  ParticleFire,
  place,
  RenderTexture,
  Scene,
  waves,
} from 'kinora';
import { describe, expect, it } from 'vitest';
import { easel, hashesThrough } from '../../support/easel.ts';
import { block, expectHitsWhatIsSeen, near } from '../../support/seeing.ts';
import { stage } from '../../support/stage.ts';

const { DEFAULT, USER1: HUD, USER2: MAP } = CameraFlag;
const CORNER = { x: 50, y: 50, width: 30, height: 30 };

/** The bottom left corner of each quad. */
const cornersIn = ({ quads, quadColors }) =>
  [...quadColors].map((_, i) => near(quads[i * 10 + 4], quads[i * 10 + 5], 3));

function film(options) {
  const setting = stage();
  const camera = new Camera(options);
  setting.scene.addChild(camera);
  return { ...setting, camera };
}

describe('a camera', () => {
  it('leaves the scene as it is until it is placed, whatever the size of the screen', () => {
    const { world, scene } = stage({ resolutionPolicy: 'FIXED_HEIGHT' });
    scene.addChild(block(Color.RED, 5, 7)).addChild(new Camera());
    expect(cornersIn(world.draw())).toEqual([{ x: 5, y: 7 }].map(({ x, y }) => near(x, y, 3)));
    world.director.pause();
    world.step([{ type: 'resize', width: 600, height: 320 }]);
    expect([...world.draw({ alpha: 0 }).quads.subarray(4, 6)]).toEqual([5, 7]);
  });

  it('shows its position in the middle, zoomed and turned, and converts both ways', () => {
    const { world, scene, camera } = film({ position: { x: 1000, y: 500 }, zoom: 2, rotation: 90 });
    scene.addChild(block(Color.RED, 1010, 500)).addChild(block(Color.RED, 0, 0));
    expect([{ x: 240, y: 180 }]).toEqual(cornersIn(world.draw()));
    expect(camera.worldToScreen({ x: 1010, y: 500 })).toEqual(near(240, 180));
    expect(camera.screenToWorld({ x: 240, y: 180 })).toEqual(near(1010, 500));
    expect(camera.visibleRect).toEqual({ x: 920, y: 380, width: 160, height: 240 });
    expect(new Camera({ zoom: 49 }).zoom).toBe(49);
  });

  it('is drawn between ticks, and its children stay still', () => {
    const { world, scene, camera, steps } = film({ zoom: 2 });
    scene.addChild(block(Color.RED, 240, 160));
    camera.addChild(block(Color.RED, -200, -100));
    camera.runAction(moveBy(1, { x: 600, y: 0 }));
    steps(2);
    expect([
      { x: 40, y: 60 },
      { x: 210, y: 160 },
    ]).toEqual(cornersIn(world.draw({ alpha: 0.5 })));
  });

  it('gives the plain view back when it is hidden or removed', () => {
    const { world, scene, camera } = film({ position: { x: 0, y: 0 } });
    scene.addChild(block(Color.RED, 5, 7));
    const xs = [];
    for (const change of [
      () => {},
      () => (camera.visible = false),
      () => (camera.visible = true),
      () => camera.removeFromParent(),
    ]) {
      change();
      xs.push(world.draw().quads[4]);
    }
    expect(xs).toEqual([245, 5, 245, 5]);
  });

  it('goes with its scene under another, and into a texture', () => {
    const { world, scene } = film({ position: { x: 0, y: 0 } });
    scene.addChild(block(Color.RED, 5, 7)).addChild(Object.assign(block(Color.RED, 9, 9), { cameraMask: null }));
    world.director.pushScene(new Scene());
    world.step();
    world.director.runningScene.addChild(new RenderTexture(480, 320).drawNode(scene));
    expect(cornersIn(world.draw())).toContainEqual(near(245, 167, 3));
    world.director.popScene();
    world.step();
    expect(world.draw().quads[4]).toBe(245);
  });

  it('is in the hash', () => {
    const { world, camera, add } = film();
    const node = add();
    const changes = [
      { zoom: 2 },
      { cameraFlag: HUD },
      { depth: 1 },
      { viewport: CORNER },
      { bounds: CORNER },
      { background: Color.RED },
    ]
      .map((change) => () => Object.assign(camera, change))
      .concat(
        () => camera.follow(node),
        () => camera.follow(node, { lag: 1 }),
        () => Object.assign(node, { cameraMask: DEFAULT }),
      );
    expect(new Set(hashesThrough(world, changes)).size).toBe(10);
  });

  it('refuses bad values by name', () => {
    expect(() => new Camera({ zoom: 0 })).toThrow('zoom must be more than 0');
    expect(() => new Camera({ flag: 2 })).toThrow('an option must be one of');
    expect(() => new Camera({ cameraFlag: 0 })).toThrow('cameraFlag');
    expect(() => new Camera({ viewport: { ...CORNER, width: 0 } })).toThrow('viewport.width');
    expect(() => new Camera().follow({})).toThrow('follow: target');
    expect(() => new Camera().follow(new Node(), { lag: -1 })).toThrow('follow: lag');
    expect(() => new Camera().follow(new Node(), { lagg: 1 })).toThrow('lagg');
    expect(() => Object.assign(new Node(), { cameraMask: 1.5 })).toThrow('cameraMask');
  });
});

describe('following', () => {
  it('keeps up with what actions, updates and timers do in the same tick', () => {
    const { camera, add, steps } = film();
    const hero = add({ x: 5 }, add({ x: 100, scale: 2 }));
    camera.follow(hero, { offset: { x: 0, y: 30 } }).unscheduleAllTimers();
    expect([camera.position, camera.target]).toEqual([{ x: 110, y: 30 }, hero]);
    hero.scheduleTimer(() => hero.x++, 0);
    steps(3);
    expect(camera.x).toBe(116);
    camera.follow(null);
    steps(1);
    expect(camera.x).toBe(116);
  });

  it('lets the target move in a dead zone, and waits while it is away', () => {
    const { camera, add, steps } = film();
    const hero = add();
    camera.follow(hero, { deadZone: { width: 40, height: 20 } });
    hero.position = { x: 15, y: -25 };
    steps(1);
    expect(camera.position).toEqual({ x: 0, y: -15 });
    hero.removeFromParent();
    hero.x = 900;
    steps(1);
    expect(camera.x).toBe(0);
  });

  it.for([30, 120])('lags by the same time at %d ticks a second, and comes to rest', (tickRate) => {
    const { scene, add, steps } = stage({ tickRate });
    const hero = add();
    const camera = add({}, scene, new Camera().follow(hero, { lag: 0.5 }));
    hero.x = 100;
    steps(tickRate / 2);
    expect(camera.x).toBeCloseTo(63.21, 2);
    steps(tickRate * 7);
    expect(camera.x).toBe(100);
  });

  it('jumps with a target that is placed', () => {
    const { world, scene, camera, steps } = film();
    const hero = block(Color.RED, 0, 0);
    scene.addChild(hero);
    camera.follow(hero);
    hero.runAction(place({ x: 5000, y: 0 }));
    steps(1);
    expect(world.draw({ alpha: 0.3 }).quads[4]).toBe(240);
  });
});

describe('bounds', () => {
  const bounds = { x: 0, y: 0, width: 2000, height: 1000 };

  it('hold at once, at any zoom and rotation', () => {
    const { camera } = film({ bounds });
    const wide = fc.integer({ min: -3000, max: 3000 });
    fc.assert(
      fc.property(wide, wide, wide, fc.integer({ min: 6, max: 40 }), (x, y, rotation, tenths) => {
        Object.assign(camera, { x, y, rotation, zoom: tenths / 10 });
        const shown = camera.visibleRect;
        expect(Math.min(shown.x, shown.y, 2000 - shown.x - shown.width, 1000 - shown.y - shown.height)).toBeGreaterThan(
          -1e-6,
        );
      }),
    );
  });

  it('centre what is too small, and leave no push to be undone', () => {
    const { camera, steps } = film({ bounds: { ...bounds, height: 100 }, position: { x: -500, y: 0 } });
    steps(1);
    expect(camera.position).toEqual({ x: 240, y: 50 });
  });

  it('hold a camera that another node carries', () => {
    const { add } = stage();
    const hero = add({ x: 10, y: 500 });
    const camera = add({}, hero, new Camera({ bounds }));
    expect(camera.visibleRect).toMatchObject({ x: 0, y: 340 });
  });
});

describe('masks', () => {
  it('are inherited, also by later children, until a node has its own', () => {
    const { add } = stage();
    const child = add({}, add({ cameraMask: HUD }));
    expect([new Node().cameraMask, child.cameraMask]).toEqual([DEFAULT, HUD]);
    child.cameraMask = MAP;
    expect(child.cameraMask).toBe(MAP);
    child.cameraMask = null;
    expect(child.cameraMask).toBe(HUD);
  });

  it('hide a node that no camera sees from the picture and from touches, but not from a RenderTexture', async () => {
    const { put, look, touch } = easel();
    const node = put(block(Color.RED, 0, 0), { cameraMask: HUD, ontouchstart: () => expect.fail('it was hit') });
    touch('start');
    expect((await look()).ink).toBe(0);
    put(new RenderTexture(40, 40).drawNode(node), { x: 20, y: 20 });
    expect((await look()).ink).toBe(400);
  });

  it('leave the stencil of an unseen node at work on its seen children', async () => {
    const { put, look } = easel();
    put(new Camera({ cameraFlag: HUD }));
    put(new ClippingNode(block(Color.RED, 0, 0, 10))).addChild(
      Object.assign(block(Color.RED, 0, 0), { cameraMask: HUD }),
    );
    expect((await look()).ink).toBe(100);
  });

  it('paint by depth, and then by arrival', async () => {
    const { put, look } = easel();
    const [first] = [Color.RED, Color.BLUE].map((background) => put(new Camera({ background })));
    expect((await look()).at(5, 5)).toEqual([0, 0, 255, 255]);
    first.depth = 1;
    expect((await look()).at(5, 5)).toEqual([255, 0, 0, 255]);
  });
});

describe('touches', () => {
  function game(background) {
    const setting = easel(80);
    const { put } = setting;
    const level = put(new Layer(), { cameraMask: DEFAULT | MAP });
    const blocks = [
      block(Color.RED, 500, 500),
      block(Color.GREEN, 520, 515),
      put(block(Color.BLUE, 0, 0, 25), { cameraMask: HUD }),
    ];
    level.addChild(blocks[0]).addChild(blocks[1]);
    put(new Camera({ position: { x: 515, y: 515 }, zoom: 1.5, rotation: 10 }));
    put(new Camera({ cameraFlag: HUD }));
    const map = put(
      new Camera({ cameraFlag: MAP, viewport: CORNER, position: { x: 530, y: 520 }, zoom: 0.5, background }),
    );
    return { ...setting, blocks, map };
  }

  it.for([Color.BLACK, null])('hit what is seen in a level, a HUD and a minimap on %j', async (background) => {
    const setting = game(background);
    await expectHitsWhatIsSeen(setting, setting.blocks);
  });

  it('do so through the scene’s own pose, grid and camera too', async () => {
    const setting = game(Color.BLACK);
    setting.scene.x = 4;
    setting.scene.runAction(orbitCamera(0, 1.1, 0, 20, 0, 0, 0));
    setting.scene.runAction(waves(0, { width: 8, height: 8 }, 0.2, 3));
    setting.steps(1);
    await expectHitsWhatIsSeen(setting, setting.blocks);
  });

  it('stay with the camera in which they began', () => {
    const { blocks, touch, map } = game(Color.BLACK);
    const seen = [];
    blocks[1].ontouchmove = ({ changedTouches: [moved] }) => {
      seen.splice(0, 3, ...[moved.start, moved.previous, moved].map((point) => blocks[1].locationOfTouch(point)));
    };
    touch('start', 65, 65);
    touch('move', 40, 65);
    touch('move', 30, 65);
    expect(seen).toEqual([near(10, 5), near(-40, 5), near(-60, 5)]);
    expect(blocks[1].locationOfTouch({ x: 65, y: 65 })).toEqual(near(10, 5));
    expect(map.screenToWorld({ x: 65, y: 65 })).toEqual(near(530, 520));
  });
});

describe('under a camera', () => {
  it('parallax goes by its travel, in each viewport, and touches agree', async () => {
    const setting = easel(80);
    const far = block(Color.RED, 0, 0);
    setting.put(new ParallaxNode().addChild(far, 0, { x: 0.1, y: 0 }, { x: 20, y: 10 }));
    for (const [y, travel] of [
      [0, 100],
      [40, -200],
    ]) {
      setting.put(new Camera({ viewport: { x: 0, y, width: 80, height: 40 }, position: { x: 40 + travel, y: 20 } }));
    }
    const { at } = await setting.look();
    expect([at(9, 20), at(10, 20), at(39, 60), at(40, 60)].map((pixel) => pixel[3])).toEqual([0, 255, 0, 255]);
    await expectHitsWhatIsSeen(setting, [far]);
  });

  it('free particles move with the world, in a second camera too', () => {
    const { world, scene, steps, camera } = film();
    scene
      .addChild(Object.assign(new ParticleFire(), { x: 240, y: 100 }))
      .addChild(new Camera({ position: { x: 270, y: 160 } }));
    steps(10);
    const before = world.draw().quads[0];
    camera.x += 50;
    const { quads } = world.draw();
    expect([before - quads[0], before - quads[quads.length / 2]]).toEqual([
      expect.closeTo(50, 3),
      expect.closeTo(30, 3),
    ]);
  });

  it('text is as sharp as if it had been scaled, and is not made anew in each tick of a zoom', async () => {
    const [zoomed, scaled] = [easel(80), easel(80)];
    zoomed.put(new Label('Hi'), { x: 40, y: 40 });
    const camera = zoomed.put(new Camera({ zoom: 2 }));
    scaled.put(new Label('Hi'), { x: 40, y: 40, scale: 2 });
    const sheets = new Set();
    for (let tick = 20; tick >= 0; tick--) {
      zoomed.steps(1);
      camera.zoom = 2 + tick / 500;
      sheets.add(zoomed.world.draw().textures[0]);
    }
    expect(sheets.size).toBeLessThan(3);
    zoomed.steps(1);
    expect((await zoomed.look()).data).toEqual((await scaled.look()).data);
  });

  it('a still one keeps its quads, with a HUD over it', () => {
    const { world, scene, steps } = film({ zoom: 0.5 });
    for (let i = 0; i < 50; i++) scene.addChild(block(Color.RED, i, i));
    scene
      .addChild(Object.assign(block(Color.BLUE, 0, 0), { cameraMask: HUD }))
      .addChild(new Camera({ cameraFlag: HUD }));
    for (let frame = 0; frame < 3; frame++) {
      steps(1);
      world.draw();
    }
    expect([...world.draw().changedQuads]).toEqual([50, 1]);
  });

  it('the picture never depends on which frames were drawn before', () => {
    const edits = [
      ({ cameras }, n) => (cameras[n % 3].x = n * 9),
      ({ cameras }, n) => (cameras[n % 3].visible = n > 9),
      ({ cameras }, n) => (cameras[n % 3].depth = n % 4),
      ({ cameras }, n) => (cameras[n % 3].cameraFlag = 1 + (n % 7)),
      ({ cameras }, n) => (cameras[n % 3].viewport = n % 2 ? CORNER : null),
      ({ cameras, scene }, n) => (n % 2 ? cameras[n % 3].removeFromParent() : scene.addChild(cameras[n % 3])),
      ({ nodes }, n) => (nodes[n % 5].cameraMask = n % 4 ? n % 7 : null),
      ({ nodes }, n) => (nodes[n % 5].x = n),
      ({ nodes }, n) => nodes[n % 3].addChild(nodes[4]),
      ({ nodes }, n) => nodes[n % 5].runAction(orbitCamera(0.03, 1, 0, n, -n, 0, 0)),
      ({ nodes }, n) => nodes[n % 5].runAction(waves(0.03, { width: 1, height: 1 }, 1, 3)),
      ({ nodes }, n) => (nodes[n % 5].grid = null),
      ({ world }) => world.step(),
      ({ world }) => world.step(),
    ];
    const build = () => {
      const { world, scene } = stage();
      const nodes = [0, 1, 2, 3, 4].map((i) => block({ r: i, g: 0, b: 0 }, 20 * i, 30));
      const cameras = [DEFAULT, HUD, MAP].map((cameraFlag) => new Camera({ cameraFlag }));
      scene.addChild(nodes[0].addChild(nodes[1].addChild(nodes[2]))).addChild(nodes[3].addChild(nodes[4]));
      for (const camera of cameras) scene.addChild(camera);
      return { world, scene, nodes, cameras };
    };
    const script = fc.array(fc.tuple(fc.nat(edits.length - 1), fc.nat(29)), { maxLength: 30, size: 'max' });
    fc.assert(
      fc.property(script, (steps) => {
        const [watched, fresh] = [build(), build()];
        for (const [edit, n] of steps) {
          watched.world.draw({ alpha: n % 2 ? 0.5 : 1 });
          for (const each of [watched, fresh]) edits[edit](each, n);
        }
        expect(formatDrawList(watched.world.draw())).toBe(formatDrawList(fresh.world.draw()));
        expect(watched.world.hash()).toBe(fresh.world.hash());
      }),
    );
  });
});
