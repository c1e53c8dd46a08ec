import { type Atlas, atlas, defineGame, type Game, type Node, Scene } from 'kinora';

/** A golden scene that is made of the frames of golden/assets/atlas. */
export function atlasScene(name: string, nodes: (sheet: Atlas) => Node[]): Game {
  return defineGame({
    name,
    size: { width: 161, height: 121 },
    background: { r: 36, g: 40, b: 52 },
    assets: { sheet: atlas('../assets/atlas/sheet.json') },
    start(world, { sheet }) {
      const scene = new Scene();
      for (const node of nodes(sheet)) scene.addChild(node);
      world.director.runWithScene(scene);
    },
  });
}
