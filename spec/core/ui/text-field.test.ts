import fc from 'fast-check';
import { Color, Node, TextField } from 'kinora';
import { describe, expect, it } from 'vitest';
import { KEEPS_DRAG } from '../../../core/input/drag.ts';
import { Label } from '../../../core/text/label.ts';
import { panel } from '../../support/widgets.ts';

const FAMILY = '👨‍👩‍👧';
/** Where the text of a field of 200 points at (100, 100) begins. */
const LEFT = 8;
const widthOf = (text) => new Label(text).contentSize.width;

function form(properties = {}, options = {}) {
  const base = panel(options);
  const field = Object.assign(new TextField('Name'), { contentSize: { width: 200, height: 32 } }, properties);
  base.put(field, 'field');
  field.onclick = null;
  const type = (text) => base.world.step([{ type: 'text', text }]);
  const edit = (fields) => base.world.step([{ type: 'edit', ...fields }]);
  /** The text with its selection in brackets, or a bar for the caret. */
  const shown = () => {
    const { text, selectionStart: start, selectionEnd: end } = field;
    return text.slice(0, start) + (start === end ? '|' : `[${text.slice(start, end)}]`) + text.slice(end);
  };
  return { ...base, field, type, edit, shown };
}

function editing(properties, options) {
  const made = form(properties, options);
  made.field.focus();
  made.steps(1);
  made.log.length = 0;
  return made;
}

describe('typing', () => {
  it('begins with a tap, and ends with a tap elsewhere or Escape', () => {
    const { field, tap, type, press, log } = form();
    type('lost');
    tap();
    type('Ada');
    tap(400, 300);
    type('lost');
    tap();
    press('Escape');
    expect(field.text).toBe('Ada');
    expect(log).toEqual(['focus field', 'change field', 'blur field', 'focus field', 'blur field']);
  });

  it('types a key once, and keeps it from the game', () => {
    const { world, field } = editing();
    const heard = [];
    const hear = (key) => heard.push(key);
    world.events.addListener({ onKeyPressed: hear, onKeyReleased: hear, onTextInput: hear }, -1);
    for (const key of 'w ')
      world.step([
        { type: 'keydown', key },
        { type: 'text', text: key },
        { type: 'keyup', key },
      ]);
    expect([field.text, heard]).toEqual(['w ', []]);
  });

  it('leaves out the key that opened the field', () => {
    const { world, field } = form();
    world.events.addListener({ onKeyPressed: () => field.focus() });
    world.step(
      [...'ty'].flatMap((key) => [
        { type: 'keydown', key },
        { type: 'text', text: key },
      ]),
    );
    expect(field.text).toBe('y');
  });

  it.for([
    ['ArrowLeft', 'one, two thre|e'],
    ['ArrowRight', 'one, two three|'],
    ['Home Delete', '|ne, two three'],
    ['Home Backspace End Delete', 'one, two three|'],
    ['Shift+ArrowLeft Shift+ArrowLeft', 'one, two thr[ee]'],
    ['Shift+ArrowLeft Shift+ArrowLeft ArrowLeft', 'one, two thr|ee'],
    ['Control+ArrowLeft Alt+ArrowLeft', 'one, |two three'],
    ['Home Control+Shift+ArrowRight', '[one], two three'],
    ['Control+Backspace', 'one, two |'],
    ['Meta+ArrowLeft', '|one, two three'],
    ['ArrowLeft Shift+Home Backspace', '|e'],
    ['Control+a', '[one, two three]'],
    ['constructor', 'one, two three|'],
  ])('%s gives %s', ([chords, result]) => {
    const { press, shown } = editing({ text: 'one, two three' });
    press(...chords.split(' '));
    expect(shown()).toBe(result);
  });

  it('moves the way the arrow points in a line that runs from right to left', () => {
    const { press, field } = editing({ text: 'שלום' });
    press('ArrowRight');
    expect(field.selectionStart).toBe(3);
  });

  it('submits once for a held Enter, and keeps the focus', () => {
    const { world, field, log } = editing({ onsubmit: ({ type }) => log.push(type) });
    world.step([false, true].map((repeat) => ({ type: 'keydown', key: 'Enter', repeat })));
    expect([log, field.isFocused]).toEqual([['submit'], true]);
  });

  it("reports the player's changes alone, and lets a handler correct the text or remove the field", () => {
    const { field, type, press, log, shown } = editing();
    field.text = 'a\r\nb\tc';
    press('ArrowLeft', 'End', 'Delete');
    expect([shown(), log]).toEqual(['a b c|', []]);
    field.onchange = () => Object.assign(field, { text: field.text.toUpperCase() });
    type('d');
    expect(shown()).toBe('A B CD|');
    field.onchange = () => field.removeFromParent();
    type('e');
    expect([field.text, field.isFocused]).toEqual(['A B CDe', false]);
  });

  it('takes nothing while disabled, and goes on while the director is paused', () => {
    const { world, field, tap, type } = form({ enabled: false });
    tap();
    type('a');
    field.enabled = true;
    world.director.pause();
    tap();
    type('b');
    expect(field.text).toBe('b');
  });
});

describe('maxLength', () => {
  it('counts letters, and cuts what was typed and not what was there', () => {
    const { field, type, press, shown } = editing({ maxLength: 4, text: 'az' });
    press('ArrowLeft');
    type(`${FAMILY}e\u0301xy`);
    expect([shown(), field.length]).toEqual([`a${FAMILY}e\u0301|z`, 4]);
    press('Backspace', 'Backspace');
    expect(shown()).toBe('a|z');
  });

  it('cuts the text that the game sets or has set', () => {
    const { field } = form({ maxLength: 3, text: 'abcdef' });
    expect(field.text).toBe('abc');
    field.maxLength = 2;
    expect(field.text).toBe('ab');
  });

  it('holds, with the selection between letters, after any input', () => {
    const text = fc.constantFrom('a', ' ', '\u0301', FAMILY, '🇫', '\n', 'ש', 'many words', '\u200d');
    const key = fc.constantFrom('ArrowLeft', 'ArrowRight', 'Backspace', 'Delete', 'Home', 'Shift', 'Control', 'a');
    const event = fc.oneof(
      fc.record({ type: fc.constant('text'), text }),
      fc.record({ type: fc.constantFrom('keydown', 'keyup'), key }),
      fc.record({ type: fc.constant('edit'), text, caret: fc.nat(12), anchor: fc.nat(12) }),
    );
    const law = (events, passwordEnabled) => {
      const { world, field } = editing({ maxLength: 5, passwordEnabled });
      for (const each of events) {
        world.step([each]);
        world.draw();
        const selection = [field.selectionStart, field.selectionEnd];
        field.select(...selection);
        expect([field.selectionStart, field.selectionEnd]).toEqual(selection);
        expect(field.length).toBeLessThanOrEqual(5);
      }
    };
    fc.assert(fc.property(fc.array(event), fc.boolean(), law));
  });
});

describe('touches', () => {
  it('put the caret at the nearest gap, and a drag selects', () => {
    const { touch, shown } = form({ text: 'one two three' });
    touch('start', LEFT + widthOf('one t') + 2, 100);
    expect(shown()).toBe('one t|wo three');
    touch('move', -50, 300);
    expect(shown()).toBe('[one t]wo three');
  });

  it('select a word with two taps, more words with a drag, and all with three', () => {
    const { tap, touch, steps, shown } = form({ text: 'one two three' }, { tickRate: 30 });
    const x = LEFT + widthOf('one t');
    tap(x);
    steps(12);
    tap(x);
    expect(shown()).toBe('one t|wo three');
    touch('start', x, 100);
    expect(shown()).toBe('one [two] three');
    touch('move', LEFT + 12, 100);
    touch('end', LEFT + 12, 100);
    expect(shown()).toBe('[one two] three');
    tap(x);
    expect(shown()).toBe('[one two three]');
  });

  it('find the letter under a transformed parent', () => {
    const { add, put, tap } = panel();
    const parent = add({ x: 200, y: 300, rotation: 90, scaleX: 2 }, undefined, new Node());
    const field = put(Object.assign(new TextField(), { text: 'one two', anchor: { x: 0, y: 0.5 } }), 'f', 0, 0, parent);
    tap(200, 300 - 2 * (LEFT + widthOf('one')));
    expect(field.selectionStart).toBe(3);
  });

  it('give a first drag up to a scroll view, and keep a later one along the text', () => {
    const { field, touch, tap } = form();
    const keeps = () => [field[KEEPS_DRAG]({ x: 9, y: 1 }), field[KEEPS_DRAG]({ x: 1, y: 9 })];
    touch('start', 100, 100);
    expect(keeps()).toEqual([false, false]);
    touch('cancel', 100, 100);
    expect(field.isFocused).toBe(false);
    tap();
    touch('start', 50, 100);
    expect(keeps()).toEqual([true, false]);
  });

  it('meet a long line where it has scrolled to', () => {
    const text = 'The quick brown fox jumps over the lazy dog';
    const { field, tap, press, steps } = editing({ text });
    tap(192);
    expect(field.selectionStart).toBe(text.length);
    steps(30);
    press('Home');
    tap(LEFT + widthOf('The'));
    expect(field.selectionStart).toBe(3);
  });

  it('meet text where its alignment puts it', () => {
    const { tap, shown } = form({ text: 'abc', horizontalAlignment: 'right' });
    tap(192 - widthOf('c'));
    expect(shown()).toBe('ab|c');
  });
});

describe("a host's edits", () => {
  it('may exceed maxLength while they compose, and report the end of that', () => {
    const { field, edit, log } = editing({ maxLength: 2 });
    edit({ text: 'nihon', compositionStart: 0, compositionEnd: 5 });
    expect([field.text, field.isComposing]).toEqual(['nihon', true]);
    edit({ text: '日本', compositionStart: 0, compositionEnd: 2 });
    edit({ text: '日本' });
    edit({ caret: 1 });
    expect([field.text, field.isComposing, log.length]).toEqual(['日本', false, 3]);
  });

  it('are committed when the keyboard goes elsewhere', () => {
    const { world, field, edit } = editing({ maxLength: 2 });
    edit({ text: 'nihon', compositionStart: 0, compositionEnd: 5 });
    world.step([{ type: 'editend' }]);
    expect([field.text, field.isComposing, field.isFocused]).toEqual(['ni', false, false]);
  });
});

describe('a password', () => {
  it('leaves only its length in the state and the effects', () => {
    const [one, other] = ['hunter2', 'swordfi'].map((password) => {
      const { world, field, type, edit } = editing({ passwordEnabled: true });
      edit({ text: password });
      type(password);
      expect([field.text, field.length]).toEqual(['', 14]);
      return [world.hash(), world.describe(), world.takeEffects()];
    });
    expect(one).toEqual(other);
  });

  it('reports a change that keeps its length, and not a move of the caret', () => {
    const { edit, log } = editing({ passwordEnabled: true });
    for (const fields of [{ length: 3 }, { length: 3 }, { caret: 1 }]) edit(fields);
    expect(log).toHaveLength(2);
  });

  it('gets a new secret when the game sets it, and is emptied where the core would need its letters', () => {
    const { field, type } = editing({ passwordEnabled: true });
    const first = field.secret;
    field.text = '';
    type('abc');
    expect(field.secret).toBe(first);
    field.maxLength = 2;
    expect([field.length, field.secret.handle]).toEqual([0, first.handle + 1]);
    type('ab');
    field.passwordEnabled = false;
    expect([field.text, field.secret]).toEqual(['', null]);
  });

  it('has no secret before it has been in a scene', () => {
    expect(() => Object.assign(new TextField(), { passwordEnabled: true }).secret).toThrow(/before it has entered/);
  });
});

describe('looks', () => {
  it.for([30, 60])('blinks each half second at %i ticks a second, from the last key on', (tickRate) => {
    const { world, type, steps } = editing({}, { tickRate });
    const quads = () => world.draw().quadColors.length;
    steps(7);
    type('a');
    const counts = [0, tickRate / 2 - 1, 1, tickRate / 2].map((count) => steps(count) ?? quads());
    expect(counts.map((count) => count - counts[0])).toEqual([0, 0, -1, 0]);
  });

  it('underlines a composition in one piece', () => {
    const { world, edit } = editing();
    const [plain, composing] = [0, 3].map(
      (compositionEnd) => edit({ text: 'abc', compositionEnd }) ?? world.draw().quadColors.length,
    );
    expect(composing).toBe(plain + 1);
  });

  it('follows its font in size, draws at no size, and warns of letters that it cannot show', () => {
    const { world, field, type } = editing({ contentSize: { width: 0, height: 0 } });
    type('日');
    world.draw();
    expect(world.warnings.join()).toContain('U+65E5');
    expect(new TextField('', field.font, 32).contentSize.width).toBe(2 * new TextField().contentSize.width);
  });

  it.for([
    ['text', 'a', 1],
    ['placeholder', 'a', null],
    ['maxLength', 3, -1],
    ['passwordEnabled', true, 'yes'],
    ['inputMode', 'email', 'mail'],
    ['fontSize', 20, 0],
    ['textColor', { ...Color.RED, a: 9 }, 'red'],
    ['placeholderColor', { ...Color.RED, a: 9 }, null],
    ['horizontalAlignment', 'center', 'middle'],
    ['boxVisible', false, 0],
  ])('%s is state, and refuses a wrong value', ([name, good, bad]) => {
    const { world, field } = form();
    const before = world.hash();
    field[name] = good;
    expect(() => Object.assign(field, { [name]: bad })).toThrow(name);
    expect(field[name]).toEqual(good);
    expect(world.hash()).not.toBe(before);
  });
});
