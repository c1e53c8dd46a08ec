import fc from 'fast-check';
import { Layer, Node, ScrollView } from 'kinora';
import { describe, expect, it } from 'vitest';
import { scrolling, sized } from '../../support/scrolling.ts';
import { stage } from '../../support/stage.ts';

describe('a new scroll view', () => {
  it("has the reference's defaults, and its content's size until it is given one", () => {
    const content = sized(300, 500);
    const view = new ScrollView(content);
    expect(view).toMatchObject({
      anchor: { x: 0, y: 0 },
      contentSize: { width: 300, height: 500 },
      scrollPosition: { x: 0, y: 0 },
      delegate: null,
      touchEnabled: true,
      horizontalScrollEnabled: true,
      verticalScrollEnabled: true,
      flipYCoordinates: true,
      bounces: true,
      pagingEnabled: false,
      clipToBounds: false,
    });
    expect(view.children).toEqual([content]);
    content.contentSize = { width: 10, height: 20 };
    expect(view.contentSize).toEqual({ width: 10, height: 20 });
  });

  it('over a layer has the size of the world, and can take a share of its parent', () => {
    const { add, scene } = stage();
    const view = add({}, scene, new ScrollView(new Layer()));
    expect(view.contentSize).toEqual({ width: 480, height: 320 });
    view.sizeShare = { width: 0.5 };
    expect(view.numHorizontalPages).toBe(2);
  });

  it('keeps its size for a new content node, and lets go of the old one', () => {
    const old = sized(300, 500);
    const view = new ScrollView(old);
    view.contentNode = sized(900, 500);
    expect([view.contentSize, view.numHorizontalPages, old.parent]).toEqual([{ width: 300, height: 500 }, 3, null]);
    old.position = { x: 5, y: 7 };
    expect(old.boundingBox).toMatchObject({ x: 5, y: 7 });
    view.removeAllChildren();
    expect([view.contentNode, view.numHorizontalPages]).toEqual([null, 1]);
  });

  it('refuses what makes no sense, and stays as it was', () => {
    const { view, content, scene } = scrolling(600, 200);
    expect(() => new ScrollView('list')).toThrow('contentNode must be a Node, but is "list"');
    expect(() => Object.assign(view, { contentNode: scene })).toThrow('cycle');
    expect(() => view.setHorizontalPage(3)).toThrow('horizontalPage must be from 0 to 2, but is 3');
    expect(() => view.setVerticalPage(0.5)).toThrow('verticalPage must be a whole number');
    expect(() => view.setScrollPosition({ x: Number.NaN, y: 0 })).toThrow('scrollPosition.x');
    expect(() => view.scrollToNode(new Node())).toThrow('is not in the content of scene/[0]');
    expect(view.contentNode).toBe(content);
  });
});

describe('the scroll position', () => {
  it.for([
    [true, 200 - 1000 + 300],
    [false, -300],
  ])("is the content's, negated. With flipYCoordinates %s, the content's bottom is at %d", ([flipYCoordinates, y]) => {
    const { view, content } = scrolling(400, 1000, { flipYCoordinates });
    view.scrollPosition = { x: 50, y: 300 };
    expect(content.position).toEqual({ x: -50, y: -300 });
    expect(content.convertToWorldSpace({ x: 0, y: 0 })).toEqual({ x: -50, y });
  });

  it('places content of any anchor and scale by its corner', () => {
    const { view } = scrolling(0, 0);
    view.contentNode = sized(100, 300, { anchor: { x: 0.5, y: 0.5 }, scale: 2 });
    expect(view.contentNode.boundingBox).toEqual({ x: 0, y: -400, width: 200, height: 600 });
    view.contentNode.scale = 4;
    expect([view.numHorizontalPages, view.numVerticalPages]).toEqual([2, 6]);
  });

  it('stays within the content, also when that shrinks', () => {
    const { view, content } = scrolling(400, 1000);
    view.scrollPosition = { x: -5, y: 5000 };
    expect(view.scrollPosition).toEqual({ x: 0, y: 800 });
    content.contentSize = { width: 400, height: 250 };
    expect([view.scrollPosition.y, content.y]).toEqual([50, -50]);
  });

  it.for([24, 60, 144])('is reached in 0.4 s at most when animated, at %d ticks a second', (tickRate) => {
    const { view, steps } = scrolling(200, 100_000, {}, { tickRate });
    view.setScrollPosition({ x: 0, y: 90_000 }, true);
    expect(view.scrollPosition.y).toBe(0);
    steps(Math.floor(0.2 * tickRate));
    expect(view.scrollPosition.y).toBeGreaterThan(45_000);
    expect(view.scrollPosition.y).toBeLessThan(90_000);
    steps(Math.floor(0.4 * tickRate) - Math.floor(0.2 * tickRate));
    expect(view.scrollPosition.y).toBe(90_000);
  });

  it.for([true, false])('that is set with animated %s replaces an animated scroll', (animated) => {
    const { view, steps } = scrolling(1000, 1000);
    view.setScrollPosition({ x: 800, y: 800 }, true);
    steps(5);
    view.setScrollPosition({ x: 10, y: 20 }, animated);
    steps(24);
    expect(view.scrollPosition).toEqual({ x: 10, y: 20 });
  });

  it('is drawn between ticks while it glides, and not after a jump', () => {
    const { world, view, content, steps } = scrolling(200, 1000);
    let top = 0;
    content.draw = (painter) => {
      top = painter.visibleRect.y + 200;
    };
    const drawn = (alpha) => world.draw({ alpha }) && 1000 - top;
    view.setScrollPosition({ x: 0, y: 800 }, true);
    steps(1);
    expect(drawn(0.5)).toBeCloseTo(view.scrollPosition.y / 2);
    view.scrollPosition = { x: 0, y: 500 };
    expect(drawn(0.5)).toBe(500);
  });

  it('is part of the state', () => {
    const { world, view } = scrolling(200, 1000);
    view.scrollPosition = { x: 0, y: 30 };
    expect(world.describe().scenes[0].children[0]).toMatchObject({ scrollY: 30, bounces: true });
  });
});

describe('a drag', () => {
  it.for([true, false])('keeps the content under the finger, with flipYCoordinates %s', (flipYCoordinates) => {
    const { view, content, drag, steps } = scrolling(1000, 1000, { flipYCoordinates });
    view.scrollPosition = { x: 400, y: 400 };
    const spot = content.convertToNodeSpace({ x: 100, y: 100 });
    drag(-30, 50);
    steps(60);
    expect(content.convertToWorldSpace(spot)).toEqual({ x: 70, y: 150 });
    expect(view.scrollPosition).toEqual({ x: 430, y: flipYCoordinates ? 450 : 350 });
  });

  it('does so in a view that is scaled and turned', () => {
    const { view, drag } = scrolling(1000, 200, { x: 50, y: 150, scale: 0.5, rotation: 90 });
    drag(0, 40);
    expect(view.scrollPosition.x).toBeCloseTo(80);
  });

  it.for([
    [{ horizontalScrollEnabled: false }, { x: 0, y: 50 }],
    [{ verticalScrollEnabled: false }, { x: 30, y: 0 }],
    [{ enabled: false }, { x: 0, y: 0 }],
    [{ touchEnabled: false }, { x: 0, y: 0 }],
  ])('with %j goes to %j', ([properties, position]) => {
    const { view, drag } = scrolling(1000, 1000, properties);
    drag(-30, 50);
    expect(view.scrollPosition).toEqual(position);
  });

  it('past an end gives way ever less, and springs back exactly', () => {
    const { view, drag, touch, steps } = scrolling(200, 1000);
    drag(0, -80, { lift: false });
    const over = view.scrollPosition.y;
    expect(over).toBeLessThan(-20);
    expect(over).toBeGreaterThan(-44);
    touch('move', 100, -5000);
    expect(view.scrollPosition.y).toBeGreaterThan(-200);
    steps(10);
    touch('end', 100, -5000);
    steps(40);
    expect([view.scrollPosition.y, view.isDecelerating]).toEqual([0, false]);
  });

  it('never leaves the content without bounces, and always comes to rest within it', () => {
    const move = fc.tuple(fc.integer({ min: -300, max: 300 }), fc.integer({ min: -300, max: 300 }), fc.nat(20));
    const property = fc.property(
      fc.boolean(),
      fc.boolean(),
      fc.array(move, { maxLength: 4 }),
      (bounces, pagingEnabled, moves) => {
        const { view, flick, steps } = scrolling(600, 400, { bounces, pagingEnabled });
        const isWithin = ({ x, y }) => x >= 0 && x <= 400 && y >= 0 && y <= 200;
        view.delegate = { scrollViewDidScroll: () => expect(bounces || isWithin(view.scrollPosition)).toBe(true) };
        for (const [dx, dy, wait] of moves) {
          flick(dx, dy);
          steps(wait);
        }
        steps(180);
        const { x, y } = view.scrollPosition;
        expect([isWithin({ x, y }), view.isDecelerating]).toEqual([true, false]);
        if (pagingEnabled) expect([x % 200, y % 200]).toEqual([0, 0]);
      },
    );
    fc.assert(property);
  });

  it('goes on from where the game puts the content meanwhile', () => {
    const { view, drag, touch } = scrolling(200, 1000);
    drag(0, 50, { lift: false });
    view.scrollPosition = { x: 0, y: 500 };
    touch('move', 100, 160);
    expect(view.scrollPosition.y).toBe(510);
  });
});

describe('a flick', () => {
  it.for([30, 60, 120])('of 600 points a second coasts as far at %d ticks a second', (tickRate) => {
    const { view, touch, steps } = scrolling(200, 5000, {}, { tickRate });
    const ticks = tickRate / 5;
    touch('start', 100, 20);
    for (let i = 1; i <= ticks; i++) touch(i < ticks ? 'move' : 'end', 100, 20 + (120 * i) / ticks);
    expect(view.isDecelerating).toBe(true);
    steps(2 * tickRate);
    expect(view.scrollPosition.y).toBeCloseTo(120 + (600 - 8) * 0.325, 0);
    expect(view.isDecelerating).toBe(false);
  });

  it('coasts while the director is paused, so that a pause menu scrolls', () => {
    const { world, view, flick, steps } = scrolling(200, 5000);
    world.director.pause();
    flick(0, 60);
    steps(30);
    expect(view.scrollPosition.y).toBeGreaterThan(200);
  });

  it('is told to the delegate in order', () => {
    const calls = [];
    const names = ['WillBeginDragging', 'DidScroll', 'DidEndDragging', 'WillBeginDecelerating', 'DidEndDecelerating'];
    const note = (name) => (from, more) => calls.push(`${name}${more ?? ''}${from === view ? '' : '?'}`);
    const delegate = Object.fromEntries(names.map((name) => [`scrollView${name}`, note(name)]));
    const { view, flick, drag, steps } = scrolling(200, 5000, { delegate });
    const heard = () => calls.splice(0).filter((call, at, all) => call !== all[at - 1]);
    flick(0, 60);
    steps(200);
    expect(heard().join(' ')).toBe(
      'WillBeginDragging DidScroll DidEndDraggingtrue WillBeginDecelerating DidScroll DidEndDecelerating',
    );
    drag(0, 60);
    steps(5);
    expect(heard()).toEqual(['WillBeginDragging', 'DidScroll', 'DidEndDraggingfalse']);
  });

  it.for(['WillBeginDragging', 'DidScroll', 'DidEndDragging'])('survives removal in %s', (name) => {
    const { view, scene, flick, drag, steps } = scrolling(200, 5000);
    view.delegate = { [`scrollView${name}`]: () => view.removeFromParent() };
    flick(0, 60);
    expect(view.isDragging).toBe(false);
    view.delegate = null;
    scene.addChild(view);
    steps(200);
    const before = view.scrollPosition.y;
    drag(0, 50);
    expect(view.scrollPosition.y).toBeCloseTo(before + 50);
  });
});

describe('pages', () => {
  const paged = () => scrolling(1000, 200, { pagingEnabled: true, horizontalPage: 2 });

  it('are counted afresh, with a shorter last one', () => {
    const { view, content } = scrolling(600, 200);
    expect([view.numHorizontalPages, view.numVerticalPages]).toEqual([3, 1]);
    content.contentSize = { width: 650, height: 1000 };
    view.horizontalPage = 3;
    expect([view.numHorizontalPages, view.horizontalPage, view.scrollPosition.x]).toEqual([4, 3, 450]);
    view.contentSize = { width: 0.1, height: 100 };
    content.contentSize = { width: 0.1 + 0.2, height: 1000 };
    expect([view.numHorizontalPages, view.numVerticalPages]).toEqual([3, 10]);
  });

  it('keep their place when the view is resized', () => {
    const { view } = paged();
    view.contentSize = { width: 250, height: 200 };
    expect([view.horizontalPage, view.scrollPosition.x]).toEqual([2, 500]);
  });

  it('are turned on both axes at once by the animated setters', () => {
    const { view, steps } = scrolling(1000, 1000);
    view.setHorizontalPage(4, true);
    view.setVerticalPage(1, true);
    expect([view.horizontalPage, view.verticalPage, view.scrollPosition.x]).toEqual([4, 1, 0]);
    steps(24);
    expect(view.scrollPosition).toEqual({ x: 800, y: 200 });
  });

  it.for([
    ['flick', -30, 3],
    ['flick', 30, 1],
    ['flick', -390, 3],
    ['drag', -90, 2],
    ['drag', -110, 3],
    ['drag', 330, 0],
  ])('after a %s of %d end on page %d', ([gesture, dx, page]) => {
    const rig = paged();
    rig[gesture](dx, 4);
    rig.steps(24);
    expect([rig.view.horizontalPage, rig.view.scrollPosition]).toEqual([page, { x: page * 200, y: 0 }]);
  });

  it('turn twice for two quick flicks, and not past the last', () => {
    const { view, flick, steps } = paged();
    for (const page of [3, 4, 4]) {
      flick(-30, 0);
      expect(view.horizontalPage).toBe(page);
    }
    steps(24);
    expect(view.scrollPosition.x).toBe(800);
  });

  it('stay if the finger flicks back the way it came', () => {
    const { view, drag, touch } = paged();
    drag(-150, 0, { lift: false, x: 190 });
    touch('move', 60, 100);
    touch('end', 80, 100);
    expect(view.horizontalPage).toBe(2);
  });

  it('finish a turn that a tap has interrupted', () => {
    const { view, flick, tap, steps } = paged();
    flick(-30, 0);
    tap();
    steps(24);
    expect(view.scrollPosition.x).toBe(600);
  });
});

describe('the wheel', () => {
  it.for([
    [true, 140],
    [false, 60],
  ])('moves the view its own way, with flipYCoordinates %s', ([flipYCoordinates, y]) => {
    const { view, wheel } = scrolling(1000, 1000, { flipYCoordinates, scrollPosition: { x: 100, y: 100 } });
    wheel(10, -40);
    wheel(10, -40, 300, 100);
    expect(view.scrollPosition).toEqual({ x: 110, y });
  });

  it('scrolls a lone row, and turns one page at a time', () => {
    const { view, wheel, steps } = scrolling(1000, 200, { pagingEnabled: true });
    for (let i = 0; i < 3; i++) wheel(0, -40);
    steps(24);
    expect(view.scrollPosition).toEqual({ x: 200, y: 0 });
  });
});
