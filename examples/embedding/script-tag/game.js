import { Color, ColorNode, defineGame, easeBackOut, moveTo, Scene } from 'kinora';

export default defineGame({
  name: 'fetch',
  size: { width: 480, height: 320 },
  start(world) {
    const dog = new ColorNode(Color.YELLOW, { width: 40, height: 40 });
    dog.anchor = { x: 0.5, y: 0.5 };
    dog.position = { x: 240, y: 160 };

    const scene = new Scene().addChild(dog);
    scene.touchEnabled = true;
    scene.ontouchstart = ({ changedTouches: [touch] }) => {
      dog.stopAllActions();
      dog.runAction(moveTo(0.4, touch).easing(easeBackOut()));
    };
    world.director.runWithScene(scene);
  },
});
