import { stage } from './stage.ts';

/** A stage with taps and keys, and a log of what the handlers of the widgets put on it were told. */
export function panel(options = {}) {
  const base = stage(options);
  const { world, scene, add, touch } = base;
  const log = [];
  const note = ({ type, target }) => log.push(`${type} ${target.name}`);
  const put = (widget, name, x = 100, y = 100, parent = scene) =>
    add({ name, x, y, onclick: note, onchange: note, onfocus: note, onblur: note }, parent, widget);
  const tap = (x = 100, y = 100) => {
    touch('start', x, y);
    touch('end', x, y);
  };
  /** Takes such as `Tab` or `Shift+Tab`. */
  const press = (...chords) => {
    for (const keys of chords.map((chord) => chord.split('+'))) {
      world.step(keys.map((key) => ({ type: 'keydown', key })));
      world.step(keys.map((key) => ({ type: 'keyup', key })));
    }
  };
  const focused = () => scene.walk((node) => (node.isFocused ? node.name : null)).join();
  return { ...base, log, put, tap, press, focused };
}
