import { Widget } from 'kinora';
import { describe, expect, it } from 'vitest';
import { KEEPS_DRAG } from '../../../core/input/drag.ts';
import { scrolling, sized, viewOf } from '../../support/scrolling.ts';

const button = () => Object.assign(new Widget(), { contentSize: { width: 160, height: 160 } });

/** A list with a button in view, and one below the clip. */
function list() {
  const rig = scrolling(200, 1000, { y: 100, clipToBounds: true });
  const seen = rig.put(button(), 'seen', 100, 900, rig.content);
  const below = rig.put(button(), 'below', 100, 700, rig.content);
  return { ...rig, seen, below };
}

describe('a button in a list', () => {
  it('does not click after a drag of 50 points, which scrolls', () => {
    const { view, seen, drag, touch, log } = list();
    drag(0, 50, { y: 200, lift: false });
    expect(seen.isPressed).toBe(false);
    touch('end', 100, 250);
    expect([view.scrollPosition.y, log]).toEqual([50, []]);
  });

  it('does not click after a drag that has no move between its start and its end', () => {
    const { view, touch, log } = list();
    touch('start', 100, 200);
    touch('end', 100, 250);
    expect([view.scrollPosition.y >= 50, log]).toEqual([true, []]);
  });

  it('clicks after a wobble of 2 points', () => {
    const { view, drag, log } = list();
    drag(0, 2, { y: 200 });
    expect([view.scrollPosition.y, log]).toEqual([0, ['click seen']]);
  });

  it('cannot be tapped outside the clip', () => {
    const { below, tap, log } = list();
    expect(below.convertToWorldSpace({ x: 80, y: 130 })).toEqual({ x: 100, y: 50 });
    tap(100, 50);
    expect(log).toEqual([]);
  });

  it('does not click for the tap that stops the list, but for the next', () => {
    const { view, flick, tap, steps, log } = list();
    flick(0, 30, { y: 200 });
    tap(100, 270);
    const { y } = view.scrollPosition;
    steps(30);
    expect([view.scrollPosition.y, log]).toEqual([y, []]);
    tap(100, 270);
    expect(log).toEqual(['click seen']);
  });

  it('clicks along with another, under two fingers', () => {
    const { world, view, log } = list();
    view.scrollPosition = { x: 0, y: 100 };
    for (const type of ['touchstart', 'touchend']) world.step([130, 270].map((y, id) => ({ type, id, x: 100, y })));
    expect(log).toEqual(['click below', 'click seen']);
  });

  it('keeps a drag that is its own', () => {
    const { view, seen, drag, log } = list();
    seen[KEEPS_DRAG] = ({ x, y }) => Math.abs(x) > Math.abs(y);
    drag(60, 20, { y: 200 });
    expect([view.scrollPosition.y, log]).toEqual([0, ['click seen']]);
  });
});

describe('taking a drag over', () => {
  const hearing = (calls, swallowTouches) => ({
    swallowTouches,
    onTouchBegan: () => calls.push('start'),
    onTouchEnded: () => calls.push('end'),
    onTouchCancelled: () => calls.push('cancel'),
  });

  it('cancels a child that stops propagation', () => {
    const { view, content, add, drag } = scrolling(200, 1000);
    const calls = [];
    const hear = (event) => calls.push(event.type) && event.stopPropagation();
    add({ touchEnabled: true, ontouchstart: hear, ontouchend: hear, ontouchcancel: hear }, content, sized(200, 1000));
    drag(0, 50);
    expect([view.scrollPosition.y, calls]).toEqual([50, ['touchstart', 'touchcancel']]);
  });

  it("cancels a child's listener that swallows, and leaves one that is outside the view", () => {
    const { world, view, content, add, drag } = scrolling(200, 1000);
    const [inside, outside] = [[], []];
    add({}, content).addListener(hearing(inside, true));
    world.events.addListener(hearing(outside, false), -1);
    drag(0, 50);
    expect([view.scrollPosition.y, inside, outside]).toEqual([50, ['start', 'cancel'], ['start', 'end']]);
  });

  it.for(['node', 'listener'])('does not happen behind a %s in front', (kind) => {
    const { view, scene, add, drag, wheel } = scrolling(200, 1000);
    const cover = add({ touchEnabled: kind === 'node' }, scene, sized(200, 200));
    if (kind === 'listener') cover.addListener(hearing([], true));
    drag(0, 50);
    if (kind === 'node') wheel(0, -40);
    expect(view.scrollPosition.y).toBe(0);
  });
});

describe('nested views', () => {
  function nested(width, height, properties) {
    const rig = scrolling(200, 1000);
    const inner = rig.add({ y: 800 }, rig.content, viewOf(width, height, properties));
    return { ...rig, inner, positions: () => [rig.view.scrollPosition, inner.scrollPosition].map(Object.values) };
  }

  it.for([[200], [600, { verticalScrollEnabled: false }]])(
    'give a vertical drag on a row to the column, and a horizontal one to the row',
    ([height, properties]) => {
      const { drag, positions } = nested(1000, height, properties);
      drag(-15, 50);
      expect(positions().join(' ')).toBe('0,50 0,0');
      drag(-50, 15, { y: 150 });
      expect(positions().join(' ')).toBe('0,50 50,0');
    },
  );

  it('give a drag, and the wheel, to the outer one once the inner is at its end', () => {
    const { drag, wheel, positions } = nested(200, 250);
    drag(0, 50);
    expect(positions().join(' ')).toBe('0,0 0,50');
    drag(0, 30);
    wheel(0, -10);
    expect(positions().join(' ')).toBe('0,40 0,50');
    wheel(0, 10);
    expect(positions().join(' ')).toBe('0,40 0,40');
  });

  it('let the column scroll from a row that is still turning its page', () => {
    const { flick, drag, steps, positions } = nested(1000, 200, { pagingEnabled: true });
    flick(-30, 0);
    drag(0, 50);
    steps(24);
    expect(positions().join(' ')).toBe('0,50 200,0');
  });

  it('both scroll to a widget that gains the focus', () => {
    const { inner, view, put, press, steps, positions } = nested(1000, 200);
    inner.y = 0;
    put(button(), 'far', 900, 100, inner.contentNode);
    press('Tab');
    steps(24);
    expect([positions().join(' '), view.isFocused]).toEqual(['0,800 788,0', false]);
  });
});

describe('the keyboard', () => {
  it('scrolls a view that holds no widget', () => {
    const { view, press, steps } = scrolling(200, 1000);
    press('Tab', 'PageDown', 'ArrowDown', 'ArrowDown', 'ArrowUp');
    steps(24);
    expect([view.isFocused, view.scrollPosition.y]).toEqual([true, 240]);
  });

  it('brings each widget into view, and scrolls no further than that takes', () => {
    const { view, press, steps, seen } = list();
    press('Tab');
    steps(24);
    expect(view.scrollPosition.y).toBe(0);
    press('Tab');
    steps(24);
    expect(view.scrollPosition.y).toBe(188);
    view.scrollToNode(seen);
    expect(view.scrollPosition.y).toBe(12);
  });
});
