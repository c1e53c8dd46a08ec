import {
  Button,
  ColorNode,
  easeSineOut,
  Label,
  Node,
  orbitCamera,
  pageTurn3D,
  ripple3D,
  Scene,
  sequence,
  shaky3D,
  stopGrid,
  transitionFade,
  transitionFadeTR,
  transitionFlipX,
  transitionProgressRadialCW,
  transitionSlideInR,
  transitionZoom,
  twirl,
  waves,
} from 'kinora';
import { caption, type Gallery, PALETTE, put } from './kit.ts';

const TRANSITIONS = {
  Fade: transitionFade(0.6),
  Slide: transitionSlideInR(0.5).easing(easeSineOut()),
  Flip: transitionFlipX(0.7),
  Zoom: transitionZoom(0.7),
  Wipe: transitionProgressRadialCW(0.7),
  Tiles: transitionFadeTR(0.9),
};

const CELLS = { width: 24, height: 16 };
const MIDDLE = { x: 90, y: 60 };

const BENDS = {
  Waves: waves(1.5, CELLS, 3, 6),
  Ripple: ripple3D(1.5, CELLS, MIDDLE, 110, 4, 60),
  Twirl: twirl(1.5, CELLS, MIDDLE, 1, 1),
  Shake: shaky3D(0.5, CELLS, 2),
  Turn: pageTurn3D(1.2, CELLS),
  Orbit: orbitCamera(1.5, 1, 0, 0, 360, 0, 0),
};

export function effectsPage({ world: { director }, playClick }: Gallery): Node {
  const page = new Node();
  function buttonRow<T>(
    title: string,
    y: number,
    choices: Record<string, T>,
    use: (choice: T, index: number) => void,
  ): void {
    caption(page, title, 40, y);
    for (const [index, [name, choice]] of Object.entries(choices).entries()) {
      put(page, new Button(name), 178 + 78 * index, y, { name, contentSize: { width: 72, height: 32 } }).onclick =
        () => {
          playClick();
          use(choice, index);
        };
    }
  }

  buttonRow('Transitions', 295, TRANSITIONS, (transition, index) => {
    const scene = new Scene().addChild(new ColorNode(PALETTE[index]));
    put(scene, new Label('Another scene'), 320, 240, { fontSize: 40 });
    const back = put(scene, new Button('Back'), 320, 160, { name: 'back' });
    back.onclick = () => director.popScene(transition);
    director.pushScene(scene, transition);
  });

  const card = new ColorNode(PALETTE[2], { width: 180, height: 120 });
  put(card, new Label('Kinora'), MIDDLE.x, MIDDLE.y, { fontSize: 40 });
  put(page, card, 320, 120, { anchor: { x: 0.5, y: 0.5 }, cascadeColor: false });
  buttonRow('Grids', 245, BENDS, (bend) => {
    card.stopAllActions();
    card.camera = null;
    card.runAction(sequence(bend, stopGrid()));
  });
  return page;
}
