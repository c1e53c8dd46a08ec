import {
  actionTween,
  audioOf,
  Button,
  CheckBox,
  callFunc,
  LoadingBar,
  Menu,
  MenuItemLabel,
  MenuItemToggle,
  Node,
  Slider,
  sequence,
  storageOf,
} from 'kinora';
import { caption, type Gallery, put } from './kit.ts';

const LEFT = { x: 0, y: 0.5 };

export function controlsPage({ world, tune, playClick }: Gallery): Node {
  const page = new Node();
  const [audio, storage] = [audioOf(world), storageOf(world)];
  const row = <N extends Node>(title: string, y: number, widget: N, properties: Partial<N> = {}): N => {
    caption(page, title, 130, y);
    return put(page, Object.assign(widget, { name: title, anchor: LEFT }), 260, y, properties);
  };

  const music = row('Music', 290, new CheckBox());
  music.onchange = () => (music.selected ? audio.playMusic(tune, { loop: true }) : audio.stopMusic());

  const volume = row('Volume', 235, new Slider(), { step: 5, percent: storage.get('volume', 60) });
  const shown = caption(page, '', 450, 235);
  const followVolume = (): void => {
    audio.musicVolume = audio.effectsVolume = volume.percent / 100;
    shown.text = `${volume.percent}%`;
  };
  followVolume();
  volume.onchange = () => {
    followVolume();
    storage.set('volume', volume.percent);
  };

  const levels = ['Easy', 'Normal', 'Hard'].map((text) => new MenuItemLabel(text));
  const toggle = Object.assign(new MenuItemToggle(...levels), { name: 'level', anchor: LEFT });
  toggle.onchange = () => playClick(1 + toggle.selectedIndex / 4);
  row('Difficulty', 180, new Menu(toggle));

  const load = row('Button', 125, new Button('Load'));
  const bar = row('Loading bar', 70, new LoadingBar(), { percent: 35 });
  load.onclick = () => {
    playClick();
    load.enabled = false;
    const finish = callFunc(() => {
      load.enabled = true;
    });
    bar.runAction(sequence(actionTween(1, 'percent', 0, 100), finish));
  };
  return page;
}
