import fc from 'fast-check';
import { Button, Camera, CameraFlag, CheckBox, LoadingBar, Menu, Node, Scene, Slider } from 'kinora';
import { describe, expect, it } from 'vitest';
import { panel } from '../../support/widgets.ts';

/** Buttons a, b and c in a row, and a listener that logs the keys that reach the game. */
function row() {
  const base = panel();
  const group = base.add();
  const [a, b, c] = ['a', 'b', 'c'].map((name, i) => base.put(new Button(name), name, 100 + 100 * i, 100, group));
  const heard = [];
  const note = (key, { type = 'text' }) => heard.push(`${type} ${key}`);
  base.world.events.addListener(
    { onKeyPressed: note, onKeyRepeated: note, onKeyReleased: note, onTextInput: note },
    -99,
  );
  const trail = (...chords) => chords.map((chord) => base.press(chord) ?? base.focused());
  return { ...base, group, a, b, c, heard, trail };
}

describe('the focus', () => {
  it('is had by one widget of each world', () => {
    const [one, other] = [row(), row()];
    other.c.focus();
    one.a.focus();
    one.b.focus();
    one.b.focus();
    one.a.blur();
    expect([one.focused(), other.focused()]).toEqual(['b', 'c']);
    one.b.blur();
    expect(one.log).toEqual(['focus a', 'blur a', 'focus b', 'blur b']);
  });

  it.for(
    Object.entries({
      hidden: ({ group }) => (group.visible = false),
      disabled: ({ a }) => (a.enabled = false),
      'made unfocusable': ({ a }) => (a.focusable = false),
      'shut off': ({ group }) => (group.userInteractionEnabled = false),
      removed: ({ group }) => group.removeFromParent(),
      'left behind by its scene': ({ world }) => world.director.runWithScene(new Scene()),
    }),
  )('is lost at once by a widget that is %s, which cannot take it again', ([, lose]) => {
    const setting = row();
    const { a, log } = setting;
    a.focus();
    a.onExit = () => expect(log).toContain('blur a');
    lose(setting);
    a.focus();
    expect([a.isFocused, log]).toEqual([false, ['focus a', 'blur a']]);
  });

  it('goes where an onblur sends it', () => {
    const { a, b, c, focused } = row();
    a.focus();
    a.onblur = () => c.focus();
    b.focus();
    expect(focused()).toBe('c');
  });

  it("is not given by a tap, so that Space stays the game's, and is lost by a touch elsewhere", () => {
    const { a, tap, press, focused, heard, log } = row();
    a.focus();
    tap(100, 100);
    expect(focused()).toBe('a');
    tap(200, 100);
    press(' ');
    expect(log).toEqual(['focus a', 'click a', 'blur a', 'click b']);
    expect(heard).toEqual(['keydown  ', 'keyup  ']);
  });

  it('shows a ring, but not from a touch until the next key', () => {
    const { world, a, tap, press } = row();
    const corners = () => world.draw().indices.length;
    const plain = corners();
    a.focus();
    const ringed = corners();
    tap(100, 100);
    expect([ringed > plain, corners()]).toEqual([true, plain]);
    press('x');
    expect(corners()).toBe(ringed);
  });
});

describe('keys', () => {
  it('Tab goes through the tree and out at either end, while the game is paused too', () => {
    const { world, trail } = row();
    world.director.pause();
    expect(trail('Tab', 'Tab', 'Tab', 'Tab')).toEqual(['a', 'b', 'c', '']);
    expect(trail('Shift+Tab', 'Control+Tab', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab')).toEqual(['c', 'c', 'b', 'a', '']);
  });

  it('Tab passes over what cannot be used', () => {
    const { a, b, put, trail } = row();
    a.enabled = b.visible = false;
    for (const Kind of [LoadingBar, CheckBox, Slider]) put(new Kind(), Kind.name);
    expect(trail('Tab', 'Tab', 'Tab')).toEqual(['c', 'CheckBox', 'Slider']);
  });

  it('a host is told beforehand whether Tabs that wait will end on a widget', () =>
    fc.assert(
      fc.property(fc.array(fc.boolean(), { minLength: 1 }), (shifts) => {
        const { world, focused } = row();
        const inputs = shifts.flatMap((isDown) => [
          { type: isDown ? 'keydown' : 'keyup', key: 'Shift' },
          { type: 'keydown', key: 'Tab' },
        ]);
        const told = world.events.focus.keepsTab(inputs);
        world.step(inputs);
        expect(told).toBe(focused() !== '');
      }),
    ));

  it('arrows lead to the nearest widget that way, and stop at the edge', () => {
    const { a, put, trail } = row();
    Object.assign(put(new Button(), 'wide', 220, 40), { contentSize: { width: 300, height: 30 } });
    a.focus();
    expect(trail('ArrowLeft', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowDown', 'ArrowUp')).toEqual([
      'a',
      'b',
      'c',
      'c',
      'wide',
      'b',
    ]);
  });

  it.for(['Enter', ' '])('"%s" clicks once however long it is held, and the game hears none of it', (key) => {
    const { world, a, log, heard } = row();
    a.focus();
    world.step([{ type: 'keydown', key }, ...(key === ' ' ? [{ type: 'text', text: key }] : [])]);
    world.step([{ type: 'keydown', key, repeat: true }]);
    expect(a.isPressed).toBe(true);
    world.step([{ type: 'keyup', key }]);
    expect([log, heard, a.isPressed]).toEqual([['focus a', 'click a'], [], false]);
  });

  it('that no widget wants reach the game', () => {
    const { a, press, heard } = row();
    press('ArrowUp', 'Enter');
    a.focus();
    press('Escape', 'Alt+Enter');
    expect(heard.filter((line) => line.startsWith('keydown'))).toEqual(
      ['ArrowUp', 'Enter', 'Escape', 'Alt', 'Enter'].map((key) => `keydown ${key}`),
    );
  });

  it('that the game heard go down it hears come up, though a widget has got the focus since', () => {
    const { world, a, heard, focused } = row();
    world.step([{ type: 'keydown', key: 'ArrowRight' }]);
    a.focus();
    world.step([
      { type: 'keydown', key: 'ArrowRight', repeat: true },
      { type: 'keyup', key: 'ArrowRight' },
    ]);
    expect([focused(), heard.at(-1)]).toEqual(['a', 'keyup ArrowRight']);
  });

  it("are all the game's in a scene with no widgets", () => {
    const { world, press, heard } = row();
    world.director.runWithScene(new Scene().addChild(new Node()));
    press('Tab');
    expect(heard).toEqual(['keydown Tab', 'keyup Tab']);
  });
});

describe('a widget that no camera sees', () => {
  it('is passed over by Tab and the arrows, for as long as that is so', () => {
    const { scene, b, trail } = row();
    b.cameraMask = CameraFlag.USER1;
    expect(trail('Tab', 'Tab', 'ArrowLeft')).toEqual(['a', 'c', 'a']);
    const camera = new Camera({ cameraFlag: CameraFlag.USER1 });
    scene.addChild(camera);
    expect(trail('Tab', 'Shift+Tab')).toEqual(['b', 'a']);
    camera.visible = false;
    expect(trail('ArrowRight', 'Shift+Tab')).toEqual(['c', 'a']);
  });

  it('is passed over in a menu', () => {
    const { scene, a, b, c, trail } = row();
    scene.addChild(new Menu(a, b, c));
    c.cameraMask = 0;
    expect(trail('Tab', 'ArrowRight', 'ArrowRight')).toEqual(['a', 'b', 'a']);
  });

  it('leaves Tab to the page if there is no other', () => {
    const { world, group } = row();
    group.cameraMask = CameraFlag.USER1;
    expect(world.events.focus.keepsTab([{ type: 'keydown', key: 'Tab' }])).toBe(false);
  });

  it('can be given the focus by the game, and Tab goes on from there', () => {
    const { b, focused, trail } = row();
    b.cameraMask = CameraFlag.USER1;
    b.focus();
    expect([focused(), ...trail('Tab')]).toEqual(['b', 'c']);
  });
});

it('leaves a slider alone for a key that is named like a member of every object', () => {
  const { put, press } = panel();
  const slider = put(new Slider(), 'slider');
  press('Tab', 'PageUp', 'constructor', '__proto__');
  expect(slider.percent).toBe(20);
});
