// Bramble Keep, a tower defence: drag the two towers to where the monsters are, and let none reach the gate.

import { defineGame, transitionCrossFade, transitionFade } from 'kinora';
import type { Battle } from './battle.ts';
import { declareInvariants } from './invariants.ts';
import { ASSETS, INK, Kit } from './kit.ts';
import { GameOverScene, MenuScene } from './menus.ts';
import { PlayScene } from './play-scene.ts';
import { SIZE } from './rules.ts';

export default defineGame({
  name: 'tower-defence',
  size: SIZE,
  background: INK,
  assets: ASSETS,

  start(world, assets) {
    const { director } = world;
    const kit = new Kit(world, assets);
    let battle: Battle | null = null;

    function play(): void {
      const scene = new PlayScene(kit, (result) => {
        director.replaceScene(new GameOverScene(kit, result, play, leave), transitionCrossFade(1));
      });
      battle = scene.battle;
      declareInvariants(world, battle);
      director.replaceScene(scene, transitionFade(0.7, INK));
    }

    function leave(): void {
      director.replaceScene(new MenuScene(kit, play), transitionFade(0.5, INK));
    }

    world.watch('score', () => battle?.score ?? 0);
    world.watch('outcome', () => battle?.outcome ?? null);
    world.watch('health', () => battle?.horde.health ?? 0);
    director.runWithScene(new MenuScene(kit, play));
  },
});
