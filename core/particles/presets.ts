// The Cocos2d family's built-in effects, with its numbers. They suit a screen of about 480 × 320 points.
// Each takes changes to lay over its settings.

import type { ParticleConfig } from './particle-system.ts';
import { type Preset, PresetSystem } from './preset.ts';

const TOP = { x: 0.5, y: 1 };
const EMBER = { r: 194, g: 64, b: 31 };
const BLACK = { r: 0, g: 0, b: 0 };
const GREY = { r: 128, g: 128, b: 128 };
const ANY_HUE = { r: 128, g: 128, b: 128, a: 0 };

// biome-ignore format: each effect reads best as a few rows: timing, motion and looks.
const PRESETS = {
  fire: {
    home: { x: 0.5, y: 0.1875 },
    totalParticles: 250, life: 3, lifeVar: 0.25,
    angleVar: 10, speed: 60, speedVar: 20, posVar: { x: 40, y: 20 },
    startSize: 54, startSizeVar: 10, startColor: EMBER, endColor: BLACK, blendMode: 'add',
  },
  fireworks: {
    totalParticles: 1500, life: 3.5, lifeVar: 1,
    angleVar: 20, speed: 180, speedVar: 50, gravity: { x: 0, y: -90 },
    startSize: 8, startSizeVar: 2, startColor: GREY, startColorVar: { r: 128, g: 128, b: 128, a: 26 },
    endColor: { r: 26, g: 26, b: 26, a: 51 }, endColorVar: { r: 26, g: 26, b: 26, a: 51 },
  },
  sun: {
    totalParticles: 350, life: 1, lifeVar: 0.5,
    angleVar: 360, speed: 20, speedVar: 5,
    startSize: 30, startSizeVar: 10, startColor: EMBER, endColor: BLACK, blendMode: 'add',
  },
  galaxy: {
    totalParticles: 200, life: 4, lifeVar: 1,
    angleVar: 360, speed: 60, speedVar: 10, radialAccel: -80, tangentialAccel: 80,
    startSize: 37, startSizeVar: 10, startColor: { r: 31, g: 64, b: 194 }, endColor: BLACK, blendMode: 'add',
  },
  flower: {
    totalParticles: 250, life: 4, lifeVar: 1,
    angleVar: 360, speed: 80, speedVar: 10, radialAccel: -60, tangentialAccel: 15,
    startSize: 30, startSizeVar: 10, startColor: GREY, startColorVar: { r: 128, g: 128, b: 128, a: 128 },
    endColor: BLACK, blendMode: 'add',
  },
  meteor: {
    totalParticles: 150, life: 2, lifeVar: 1,
    angleVar: 360, speed: 15, speedVar: 5, gravity: { x: -200, y: 200 },
    startSize: 60, startSizeVar: 10, startColor: { r: 51, g: 102, b: 179 }, startColorVar: { r: 0, g: 0, b: 51, a: 26 },
    endColor: BLACK, blendMode: 'add',
  },
  spiral: {
    totalParticles: 500, life: 12,
    speed: 150, radialAccel: -380, tangentialAccel: 45,
    startSize: 20, startColor: GREY, startColorVar: ANY_HUE, endColor: GREY, endColorVar: ANY_HUE,
  },
  explosion: {
    totalParticles: 700, emissionRate: 7000, duration: 0.1, life: 5, lifeVar: 2,
    angleVar: 360, speed: 70, speedVar: 40,
    startSize: 15, startSizeVar: 10, startColor: { r: 179, g: 26, b: 51 }, startColorVar: ANY_HUE,
    endColor: { r: 128, g: 128, b: 128, a: 0 }, endColorVar: ANY_HUE,
  },
  smoke: {
    home: { x: 0.5, y: 0 },
    totalParticles: 200, life: 4, lifeVar: 1,
    angleVar: 5, speed: 25, speedVar: 10, posVar: { x: 20, y: 0 },
    startSize: 60, startSizeVar: 10, startColor: { r: 204, g: 204, b: 204 }, startColorVar: { r: 5, g: 5, b: 5 }, endColor: BLACK,
  },
  snow: {
    home: TOP, isWeather: true,
    totalParticles: 700, emissionRate: 10, life: 45, lifeVar: 15,
    angle: -90, angleVar: 5, speed: 5, speedVar: 1,
    gravity: { x: 0, y: -1 }, radialAccelVar: 1, tangentialAccelVar: 1, posVar: { x: 240, y: 0 },
    startSize: 10, startSizeVar: 5, endColor: { r: 255, g: 255, b: 255, a: 0 },
  },
  rain: {
    home: TOP, isWeather: true,
    totalParticles: 1000, emissionRate: 20, life: 4.5,
    angle: -90, angleVar: 5, speed: 130, speedVar: 30,
    gravity: { x: 10, y: -10 }, radialAccelVar: 1, tangentialAccelVar: 1, posVar: { x: 240, y: 0 },
    startSize: 4, startSizeVar: 2, startColor: { r: 179, g: 204, b: 255 }, endColor: { r: 179, g: 204, b: 255, a: 128 },
  },
} satisfies Record<string, Preset>;

export class ParticleFire extends PresetSystem {
  constructor(changes?: ParticleConfig) {
    super(PRESETS.fire, changes);
  }
}

export class ParticleFireworks extends PresetSystem {
  constructor(changes?: ParticleConfig) {
    super(PRESETS.fireworks, changes);
  }
}

export class ParticleSun extends PresetSystem {
  constructor(changes?: ParticleConfig) {
    super(PRESETS.sun, changes);
  }
}

export class ParticleGalaxy extends PresetSystem {
  constructor(changes?: ParticleConfig) {
    super(PRESETS.galaxy, changes);
  }
}

export class ParticleFlower extends PresetSystem {
  constructor(changes?: ParticleConfig) {
    super(PRESETS.flower, changes);
  }
}

export class ParticleMeteor extends PresetSystem {
  constructor(changes?: ParticleConfig) {
    super(PRESETS.meteor, changes);
  }
}

export class ParticleSpiral extends PresetSystem {
  constructor(changes?: ParticleConfig) {
    super(PRESETS.spiral, changes);
  }
}

export class ParticleExplosion extends PresetSystem {
  constructor(changes?: ParticleConfig) {
    super(PRESETS.explosion, changes);
  }
}

export class ParticleSmoke extends PresetSystem {
  constructor(changes?: ParticleConfig) {
    super(PRESETS.smoke, changes);
  }
}

export class ParticleSnow extends PresetSystem {
  constructor(changes?: ParticleConfig) {
    super(PRESETS.snow, changes);
  }
}

export class ParticleRain extends PresetSystem {
  constructor(changes?: ParticleConfig) {
    super(PRESETS.rain, changes);
  }
}
