import {
  Color,
  easeBackInOut,
  Grid,
  Layer,
  lens3D,
  liquid,
  Node,
  Point,
  pageTurn3D,
  repeatForever,
  ripple3D,
  sequence,
  shaky3D,
  stopGrid,
  twirl,
  waves,
  waves3D,
} from 'kinora';
import { describe, expect, it } from 'vitest';
import { easel, hashesThrough } from '../../support/easel.ts';
import { block, expectHitsWhatIsSeen, near } from '../../support/seeing.ts';
import { stage } from '../../support/stage.ts';

const CELLS = { width: 16, height: 16 };
const MIDDLE = { x: 40, y: 40 };
const EFFECTS = {
  waves: waves(1, CELLS, 0.7, 9),
  waves3D: waves3D(1, CELLS, 0.4, 20),
  liquid: liquid(1, CELLS, 0.7, 4),
  ripple3D: ripple3D(1, CELLS, { x: 20, y: 30 }, 70, 1, 15),
  shaky3D: shaky3D(1, { width: 4, height: 4 }, 5, true),
  lens3D: lens3D(1, CELLS, MIDDLE, 35),
  twirl: twirl(1, CELLS, MIDDLE, 0.5, 1),
  pageTurn3D: pageTurn3D(2, CELLS),
};

function sheet(action) {
  const setting = easel(80);
  const layer = setting.put(new Layer());
  const blocks = [block(Color.RED, 10, 30, 30), block(Color.GREEN, 40, 35, 30)];
  for (const each of blocks) layer.addChild(each);
  if (action) layer.runAction(action);
  return { ...setting, layer, blocks };
}

describe.for(Object.keys(EFFECTS))('%s', (name) => {
  const action = EFFECTS[name];

  it('bends the picture, and touches hit what is seen', async () => {
    const setting = sheet(action);
    setting.steps(40);
    expect(setting.layer.grid).toMatchObject({
      effect: name,
      active: true,
      area: { x: 0, y: 0, width: 80, height: 80 },
    });
    expect((await setting.look()).data).not.toEqual((await sheet().look()).data);
    await expectHitsWhatIsSeen(setting, setting.blocks);
  });

  it('is retraced by its reverse, and undone by stopGrid', async () => {
    const { steps, look, layer } = sheet(sequence(action, action.reverse(), stopGrid()));
    const ticks = action.duration * 60;
    steps(ticks / 2 - 15);
    const out = await look();
    steps(ticks + 30);
    expect((await look()).alphas).toEqual(out.alphas);
    steps(ticks / 2 - 15);
    expect(layer.grid).toBeNull();
    expect((await look()).data).toEqual((await sheet().look()).data);
  });
});

describe('node.grid', () => {
  it('changes no pixel while it is flat or inactive', async () => {
    const { steps, look, layer } = sheet(waves(1, CELLS, 1, 0));
    const flat = (await look({ scale: 2 })).data;
    steps(5);
    expect((await look({ scale: 2 })).data).toEqual(flat);
    layer.runAction(EFFECTS.twirl);
    steps(20);
    layer.grid.active = false;
    expect((await look({ scale: 2 })).data).toEqual(flat);
  });

  it('bends children that lie outside a small or zero-sized node, and draws in what lay off the screen', async () => {
    for (const side of [0, 4]) {
      const { put, steps, look } = easel(80);
      const node = put(new Node(), { x: 30, y: 30, contentSize: { width: side, height: side } });
      node.addChild(block(Color.RED, -52, -10));
      node.runAction(waves(0, CELLS, 0.25, 30, false, true));
      steps(1);
      expect((await look()).ink).toBeCloseTo(400, -1);
    }
  });

  it('measures a scrolled layer by what the screen shows of it, unless it is given an area', () => {
    const { add, scene, steps } = stage();
    const layer = add({ x: -1000, scale: 2 }, scene, new Layer());
    layer.runAction(EFFECTS.pageTurn3D);
    steps(1);
    expect(layer.grid.area).toEqual({ x: 500, y: 0, width: 240, height: 160 });
    layer.grid = new Grid({ x: 0, y: 0, width: 50, height: 40 });
    steps(119);
    expect(layer.grid.project({ x: 30, y: 10 })).toEqual(near(-30, 10));
    expect(layer.grid).toMatchObject({ progress: 1, gridSize: CELLS });
  });

  it('hits the flap of a turning page, and not what it covers', () => {
    const { layer, steps, touch, blocks } = sheet(EFFECTS.pageTurn3D);
    const hits = [];
    for (const each of blocks) each.ontouchstart = () => hits.push(blocks.indexOf(each));
    steps(94);
    const { x, y } = layer.grid.project({ x: 68, y: 37 });
    expect(Point.distance({ x, y }, { x: 68, y: 37 })).toBeGreaterThan(20);
    touch('start', x, y);
    expect(hits).toEqual([1]);
  });

  it('is drawn between ticks, and goes on from lap to lap', async () => {
    const { steps, look } = sheet(repeatForever(waves(0.1, CELLS, 1, 9)));
    const slow = sheet(waves(0.2, CELLS, 1, 9));
    steps(6);
    slow.steps(11);
    expect((await look({ alpha: 0.5 })).alphas).toEqual((await slow.look()).alphas);
  });

  it('survives an easing that overshoots, and a scale of 0', async () => {
    const { steps, world, layer } = sheet(pageTurn3D(0.2, CELLS).easing(easeBackInOut()));
    for (let tick = 0; tick < 12; tick++) {
      layer.scaleX = tick % 3;
      steps(1);
      expect(world.draw().vertices.every(Number.isFinite)).toBe(true);
    }
  });

  it('is in the hash, and leaves the world’s luck alone', () => {
    const { world, layer, steps } = sheet();
    const { random } = world.describe();
    layer.runAction(EFFECTS.shaky3D);
    steps(3);
    expect(world.describe()).toMatchObject({
      random,
      scenes: [{ children: [{ gridProgress: 0.05, gridEffect: 'shaky3D(4,4,5,5,1)' }] }],
    });
    const changes = [{ active: false }, { area: { x: 1, y: 1, width: 5, height: 5 } }];
    expect(
      new Set(
        hashesThrough(
          world,
          changes.map((change) => () => Object.assign(layer.grid, change)),
        ),
      ).size,
    ).toBe(3);
  });

  it('refuses bad arguments by name', () => {
    expect(() => waves(1, { width: 0, height: 4 }, 1, 1)).toThrow('waves: gridSize.width must be 1 or more');
    expect(() => waves3D(1, CELLS, 1)).toThrow('waves3D: amplitude must be a finite number');
    expect(() => lens3D(1, CELLS, MIDDLE, 0)).toThrow('lens3D: radius');
    expect(() => pageTurn3D(-1, CELLS)).toThrow('pageTurn3D: duration');
    expect(() => new Grid({ x: 0, y: 0, width: 0, height: 1 })).toThrow('area.width');
  });
});
