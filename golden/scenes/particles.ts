// Half a second of: spinning letters under gravity, a ring in radius mode, a glow, and a free and a grouped trail.

import { Color, moveBy, type ParticleConfig, ParticleSystem, rotateBy, spawn } from 'kinora';
import { disc, goldenScene, letterF, set } from '../kit.ts';

function trail(positionType: ParticleConfig['positionType'], y: number): ParticleSystem {
  const system = new ParticleSystem({
    positionType,
    position: { x: 100, y },
    emissionRate: 12,
    speed: 30,
    startSize: 10,
  });
  system.runAction(spawn(moveBy(0.5, { x: 40, y: 0 }), rotateBy(0.5, 90)));
  return system;
}

export default goldenScene('particles', () => [
  new ParticleSystem({
    position: { x: 14, y: 72 },
    texture: letterF(),
    emissionRate: 10,
    angle: 65,
    speed: 260,
    gravity: { x: 0, y: -800 },
    endSize: 24,
    endSpin: 180,
    endColor: { ...Color.YELLOW, a: 0 },
  }),
  new ParticleSystem({
    position: { x: 40, y: 34 },
    texture: disc(),
    emitterMode: 'radius',
    emissionRate: 30,
    startRadius: 28,
    endRadius: 4,
    rotatePerSecond: 720,
    startSize: 10,
    startColor: Color.GRAY,
    startColorVar: Color.GRAY,
  }),
  set(new ParticleSystem({ blendMode: 'add', emissionRate: 24, angleVar: 180, speed: 40, posVar: { x: 10, y: 4 } }), {
    position: { x: 122, y: 94 },
    startSize: 28,
    startColor: { r: 200, g: 90, b: 30 },
    endColor: Color.BLUE,
  }),
  trail('free', 42),
  trail('grouped', 14),
]);
