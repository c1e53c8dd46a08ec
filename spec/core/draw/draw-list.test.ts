import fc from 'fast-check';
import {
  Color,
  ColorNode,
  DrawFormat,
  deserializeDrawList,
  formatDrawList,
  moveBy,
  Node,
  place,
  Sprite,
  serializeDrawList,
  Texture,
} from 'kinora';
import { describe, expect, it } from 'vitest';
import { between } from '../../support/expressions.ts';
import { SCENES, worldOf } from '../../support/golden.ts';
import { stage } from '../../support/stage.ts';

const texture = (name) => Texture.fromPixels(4, 2, new Uint8Array(32).fill(name.length), { name });
const square = (color = Color.WHITE) => new ColorNode(color, { width: 10, height: 10 });

describe('the draw list', () => {
  it('joins quads of one material into a run, and lists as text', () => {
    const { world, scene, add } = stage();
    const sheet = texture('sheet');
    add({ x: 10, y: 10 }, scene, new Sprite(sheet));
    add({ x: 20, y: 10, flippedX: true, opacity: 128 }, scene, new Sprite(sheet, { x: 2, y: 0, width: 2, height: 2 }));
    add({ x: 30, clipToBounds: true, blendMode: 'add' }, scene, square(Color.RED));
    expect(formatDrawList(world.draw()).split('\n')).toEqual([
      'view 0,0 size 480,320 on #000000ff',
      'quads "sheet" linear normal',
      '  8,11 12,11 8,9 from 0,0 size 4,2 #ffffffff',
      '  21,11 19,11 21,9 from 2,0 size 2,2 #ffffff80',
      'clip 30,10 40,10 30,0',
      '  quads plain add',
      '    30,10 40,10 30,0 #ff0000ff',
      'end',
      '',
    ]);
  });

  it('leaves out what cannot be seen, and its texture', () => {
    const { world, scene, add } = stage();
    const unseen = [{ x: -3 }, { y: 322 }, { visible: false }, { opacity: 0 }, { scaleY: 0 }];
    for (const properties of unseen) add(properties, scene, new Sprite(texture('unseen')));
    add({ x: 50 }, add({ clipToBounds: true, contentSize: { width: 5, height: 5 } }), new Sprite(texture('clipped')));
    add({ x: 1010, y: 9 }, add({ x: -1000 }, scene, new Sprite(texture('parent'))), new Sprite(texture('child')));
    add({ x: -2.1, y: 50, rotation: 30 }, scene, new Sprite(texture('corner')));
    expect(world.draw().textures.map(({ name }) => name)).toEqual(['child', 'corner']);
  });

  it('multiplies colour and opacity down the tree, but for a node that opts out', () => {
    const { world, add } = stage();
    const top = add({ opacity: 127.5, color: { r: 255, g: 255, b: 51 } });
    const middle = add({ opacity: 127.5 }, top, square({ r: 102, g: 255, b: 255 }));
    add({}, middle, square());
    const leafColor = () => formatDrawList(world.draw()).trim().slice(-9);
    expect(leafColor()).toBe('#66ff3340');
    middle.cascadeColor = false;
    expect(leafColor()).toBe('#ffff3340');
    middle.cascadeOpacity = false;
    expect(leafColor()).toBe('#ffff3380');
  });

  it('is reused, and says which quads changed', () => {
    const { world, add, steps } = stage();
    const groups = [add(), add(), add()];
    for (const group of [...groups, ...groups]) add({}, group, square());
    const first = world.draw();
    const { serial, quads } = first;
    groups[1].x = 5;
    steps(1);
    expect(world.draw()).toBe(first);
    expect([first.quads === quads, first.changedSince, [...first.changedQuads]]).toEqual([true, serial, [2, 2]]);
    expect([...world.draw().changedQuads]).toEqual([]);
  });

  it('is whole again after a draw that threw', () => {
    const { world, scene, add } = stage();
    add({}, scene, square());
    const before = formatDrawList(world.draw());
    const bad = add({ draw: (painter) => painter.fillRect({ x: NaN, y: 0, width: 1, height: 1 }) });
    scene.reorderChild(bad, -1);
    expect(() => world.draw()).toThrow('fillRect: rect.x');
    bad.removeFromParent();
    expect(formatDrawList(world.draw())).toBe(before);
  });
});

describe('drawing between ticks', () => {
  const leftAt = (world, alpha) => world.draw({ alpha }).quads[DrawFormat.quad.topLeftX];

  it('blends the last two, in any order of asking', () => {
    const { world, scene, add, steps } = stage();
    add({}, scene, square()).runAction(moveBy(2 / 60, { x: 16, y: 0 }));
    steps(2);
    expect([1, 0.25, 0, 1].map((alpha) => leftAt(world, alpha))).toEqual([16, 10, 8, 16]);
    steps(1);
    expect(leftAt(world, 0)).toBe(16);
  });

  it('turns the short way, and does not squash a mirroring', () => {
    const { world, scene, add, steps } = stage();
    add({ x: 50, y: 50, rotation: 350 }, scene, square()).scheduleTimer(
      (node) => Object.assign(node, { rotation: 10, scaleX: -1 }),
      0,
    );
    steps(1);
    expect([...world.draw({ alpha: 0.5 }).quads.subarray(0, 4)]).toEqual([50, 60, 40, 60]);
  });

  it.for(
    Object.entries({
      resetInterpolation: (node) => node.resetInterpolation(),
      reparenting: (node, scene) => scene.addChild(new Node().addChild(node)),
    }),
  )('does not blend after %s', ([, jump]) => {
    const { world, scene, add, steps } = stage();
    add({}, scene, square()).scheduleTimer((node) => {
      node.x = 50;
      jump(node, scene);
      node.x = 100;
    }, 0);
    steps(1);
    expect(leftAt(world, 0.5)).toBe(100);
  });

  it('does not blend a place', () => {
    const { world, scene, add, steps } = stage();
    add({}, scene, square()).runAction(place({ x: 100, y: 0 }));
    steps(1);
    expect(leftAt(world, 0.5)).toBe(100);
  });
});

describe('for any edits of a scene', () => {
  const edit = fc.tuple(fc.nat(15), fc.nat(11), fc.nat(11), between(-1, 1));
  const frame = fc.record({
    edits: fc.array(edit, { maxLength: 3 }),
    alphas: fc.array(between(0, 1, 4), { maxLength: 2 }),
  });
  const anyFrames = fc.array(frame, { minLength: 5, maxLength: 25 });

  class Scribble extends Sprite {
    draw(painter) {
      super.draw(painter);
      painter.fillRect({ x: this.world.tick, y: 0, width: 5, height: 5 });
      painter.drawMesh({
        vertices: [
          { x: 0, y: 0 },
          { x: 5, y: 0 },
          { x: 0, y: 5 },
        ],
      });
    }
  }

  /** Plays the frames, and calls `look` after each. */
  function play(frames, look = () => {}) {
    const { world, scene, add, steps } = stage();
    const textures = [texture('a'), texture('bb')];
    const nodes = [];
    for (let i = 0; i < 12; i++) {
      nodes.push(add({ x: 20, y: 20 }, nodes[i % 4], i === 11 ? new Scribble(textures[0]) : new Sprite(textures[0])));
    }
    const apply = ([kind, i, j, amount]) => {
      const [node, other] = [nodes[i], nodes[j]];
      const changes = [
        { x: amount * 100 },
        { rotation: amount * 90 },
        { visible: amount > -0.3 },
        { opacity: amount * 500 },
        { color: { r: 255, g: amount * 255, b: 0 } },
        { cascadeColor: amount > 0, cascadeOpacity: j > 5 },
        { clipToBounds: amount > 0 },
        { texture: textures[j % 2] },
        { blendMode: DrawFormat.blendModes[j % 4], filter: DrawFormat.filters[j % 2] },
        { flippedX: amount > 0 },
        { anchor: { x: amount, y: 0 } },
        { contentSize: { width: 50 * j, height: 40 } },
      ];
      Object.assign(node, changes[kind]);
      if (kind === 12) node.removeFromParent();
      if (kind === 13 || kind === 14) (node.contains(other) ? scene : other).addChild(node, Math.round(amount));
      if (kind === 15) node.runAction(moveBy(0.05, { x: -60 * amount, y: 0 }));
    };
    for (const { edits, alphas } of frames) {
      scene.scheduleTimer(() => edits.map(apply), 0, 1);
      steps(1);
      look(world, alphas);
    }
    return world;
  }

  it('a picture does not depend on what was drawn before, and drawing changes no hash', () =>
    fc.assert(
      fc.property(anyFrames, between(0, 1, 2), (frames, alpha) => {
        const drawn = play(frames, (world, alphas) => alphas.map((each) => world.draw({ alpha: each })));
        const undrawn = play(frames);
        expect(drawn.hash()).toBe(undrawn.hash());
        expect(formatDrawList(drawn.draw({ alpha }))).toBe(formatDrawList(undrawn.draw({ alpha })));
      }),
    ));

  it('a renderer that copies only the changed quads has them all', () =>
    fc.assert(
      fc.property(anyFrames, (frames) => {
        const { stride } = DrawFormat.quad;
        const [quads, colors] = [new Float32Array(100 * stride), new Int32Array(100)];
        play(frames, (world) => {
          const list = world.draw();
          for (let i = 0; i < list.changedQuads.length; i += 2) {
            const [first, count] = list.changedQuads.subarray(i);
            quads.set(list.quads.subarray(first * stride, (first + count) * stride), first * stride);
            colors.set(list.quadColors.subarray(first, first + count), first);
          }
          expect([...quads.subarray(0, list.quads.length)]).toEqual([...list.quads]);
          expect([...colors.subarray(0, list.quadColors.length)]).toEqual([...list.quadColors]);
        });
      }),
    ));

  it('the list survives serialising, and a structured clone', () =>
    fc.assert(
      fc.property(anyFrames, (frames) => {
        const list = play(frames).draw({ scale: 1.5 });
        expect(deserializeDrawList(serializeDrawList(list))).toEqual(list);
        expect(structuredClone(list)).toEqual(list);
      }),
    ));
});

describe('a serialised list', () => {
  it.for(SCENES)('of the golden scene %s reads back the same', async (name) => {
    const list = (await worldOf(name)).draw();
    const back = deserializeDrawList(serializeDrawList(list));
    expect(formatDrawList(back)).toBe(formatDrawList(list));
    expect(back.textures.every(({ data }, i) => Buffer.compare(data, list.textures[i].data) === 0)).toBe(true);
  });

  it('that is cut short, newer or something else says so', async () => {
    const bytes = serializeDrawList((await worldOf('painter')).draw());
    expect(() => deserializeDrawList(bytes.subarray(0, 500))).toThrow('the draw list is cut short');
    expect(() => deserializeDrawList(bytes.with(4, 2))).toThrow('has version 2');
    expect(() => deserializeDrawList(new Uint8Array(9))).toThrow('not a draw list');
  });
});

describe('the painter', () => {
  function drawWith(draw, properties = {}) {
    const { world, add } = stage();
    add({ draw, ...properties });
    return formatDrawList(world.draw({ scale: 3 }));
  }
  const box = { x: 0, y: 0, width: 4, height: 4 };

  it('tells a node the scale, and what can be seen in its own space', () => {
    let seen = null;
    const look = ({ scale, visibleRect }) => {
      seen = { scale, visibleRect };
    };
    drawWith(look, { x: 100, scale: 2 });
    expect(seen).toEqual({ scale: 3, visibleRect: { x: -50, y: 0, width: 240, height: 160 } });
  });

  it('fades masked content once, and not the mask', () => {
    const text = drawWith(
      (painter) =>
        painter.mask(
          () => painter.fillRect(box),
          () => painter.fillRect(box),
        ),
      { opacity: 128 },
    );
    expect(text.match(/#ffffff\w\w|inside/g)).toEqual(['#ffffffff', 'inside', '#ffffff80']);
  });

  const target = Texture.target(4, 4);
  it.for([
    [(painter) => painter.drawMesh({ vertices: [box, box] }), 'a multiple of 3'],
    [(painter) => painter.drawMesh({ vertices: [box], indices: [0, 0, 1] }), 'indices[2] must be from 0 to 0'],
    [(painter) => painter.fillRect(box, Color.RED, { blendMode: 'lighter' }), 'one of normal, add'],
    [(painter) => painter.drawInto(texture('still'), () => {}), 'Texture.target'],
    [(painter) => painter.drawInto(target, () => painter.drawTexture(target, box)), 'while it is being drawn into'],
  ])('refuses mistake %$', ([draw, message]) => expect(() => drawWith(draw)).toThrow(message));
});
