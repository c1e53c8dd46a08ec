import { deflateSync, gzipSync } from 'node:zlib';
import { ParticleSystem, particleEffect } from 'kinora';
import { describe, expect, it } from 'vitest';
import { loadAssets } from '../../../core/assets/load-assets.ts';
import { fixture } from '../../support/image-files.ts';
import { drawnParticles } from '../../support/particles.ts';
import { bytesOf, stage } from '../../support/stage.ts';

const [TIFF, PNG] = [fixture('glass-associated.tiff'), fixture('noise-filtered.png')];
const EMBEDDED = { maxParticles: 10, textureImageData: gzipSync(TIFF).toString('base64') };

function plistOf(keys) {
  const tagged = (value) =>
    typeof value === 'boolean'
      ? `<${value}/>`
      : typeof value === 'number'
        ? `<real>${value}</real>`
        : `<string>${value}</string>`;
  const entries = Object.entries(keys).map(([key, value]) => `<key>${key}</key>${tagged(value)}`);
  return bytesOf(`<plist version="1.0"><dict>${entries.join('\n')}</dict></plist>`);
}

async function loadBytes(plist, others = {}) {
  const files = { 'fx/a.plist': plist, ...others };
  const warnings = [];
  const read = async (path) => files[path] ?? Promise.reject(new Error('not found'));
  const onWarning = (message) => warnings.push(message);
  const { assets, textures } = await loadAssets({ effect: particleEffect('fx/a.plist') }, 1, { read, onWarning });
  return { effect: assets.effect, warnings, textures };
}

const load = (keys, others) => loadBytes(plistOf({ ...EMBEDDED, ...keys }), others);

function flown(effect, ticks = 30) {
  const { world, scene, steps } = stage();
  scene.addChild(new ParticleSystem(effect, { position: { x: 200, y: 150 } }));
  steps(ticks);
  return drawnParticles(world).map(({ x, y }) => [x - 200, y - 150]);
}

describe('the keys', () => {
  it.for(
    `maxParticles totalParticles, duration duration, emissionRate emissionRate, particleLifespan life,
    particleLifespanVariance lifeVar, angle angle, angleVariance angleVar, speed speed, speedVariance speedVar,
    startParticleSize startSize, startParticleSizeVariance startSizeVar, finishParticleSize endSize,
    finishParticleSizeVariance endSizeVar, rotationStart startSpin, rotationStartVariance startSpinVar,
    rotationEnd endSpin, rotationEndVariance endSpinVar, radialAcceleration radialAccel,
    radialAccelVariance radialAccelVar, tangentialAcceleration tangentialAccel,
    tangentialAccelVariance tangentialAccelVar, maxRadius startRadius, maxRadiusVariance startRadiusVar,
    minRadius endRadius, minRadiusVariance endRadiusVar, rotatePerSecond rotatePerSecond,
    rotatePerSecondVariance rotatePerSecondVar, gravityx gravity.x, gravityy gravity.y, sourcePositionx x,
    sourcePositiony y, sourcePositionVariancex posVar.x, sourcePositionVariancey posVar.y`
      .split(/,\s+/)
      .map((pair) => pair.split(' ')),
  )('%s sets %s', async ([key, property]) => {
    const { effect, warnings } = await load({ [key]: 7 });
    expect(new ParticleSystem(effect)).toHaveProperty(property, 7);
    expect(warnings).toEqual([]);
  });

  it('give colours from 0 to 1, modes by number, and 0 where they are absent', async () => {
    const colors = {
      startColorRed: 1,
      startColorVarianceGreen: 0.2,
      finishColorBlue: 0.4,
      finishColorVarianceAlpha: 1,
    };
    const { effect } = await load({ ...colors, emitterType: 1, positionType: 2, rotationIsDir: true });
    expect(effect).toMatchObject({
      startColor: { r: 255, g: 0, b: 0, a: 0 },
      startColorVar: { g: 51 },
      endColor: { b: 102 },
      endColorVar: { a: 255 },
      emitterMode: 'radius',
      positionType: 'grouped',
      rotationIsDir: true,
      angle: 0,
      endSize: 0,
    });
  });

  it('may be strings, and give a rate of maxParticles a lifespan', async () => {
    const { effect } = await load({ maxParticles: '50.7', particleLifespan: ' 2 ', rotationIsDir: 'false' });
    expect(new ParticleSystem(effect)).toMatchObject({ totalParticles: 50, emissionRate: 25, rotationIsDir: false });
  });

  describe('with a yCoordFlipped of -1', () => {
    const one = { maxParticles: 1, emissionRate: 60, particleLifespan: 1, startParticleSize: 9, startColorAlpha: 1 };
    const near = (x, y) => [[expect.closeTo(x, 1), expect.closeTo(y, 1)]];

    it('move a thrown particle against its velocity', async () => {
      const forces = { gravityy: -90, radialAcceleration: 40, tangentialAcceleration: 60 };
      const { effect } = await load({ ...one, ...forces, speed: 70, yCoordFlipped: -1 });
      let [x, y, across, up] = [0, 0, 70, 0];
      for (let tick = 0; tick < 30; tick++) {
        const distance = Math.hypot(x, y) || 1;
        across += (x * 40 - y * 60) / distance / 60;
        up += ((y * 40 + x * 60) / distance - 90) / 60;
        [x, y] = [x - across / 60, y - up / 60];
      }
      expect(flown(effect)).toEqual(near(x, y));
    });

    it('mirror an orbit', async () => {
      const orbit = { emitterType: 1, maxRadius: 50, minRadius: 50, angle: 10, rotatePerSecond: 40 };
      expect(flown((await load({ ...one, ...orbit })).effect)).toEqual(near(-43.3, -25));
      expect(flown((await load({ ...one, ...orbit, yCoordFlipped: -1 })).effect)).toEqual(near(-43.3, 25));
    });
  });

  it.for([
    [770, 771, 'normal'],
    [1, 771, 'normal'],
    [770, 1, 'add'],
    [1, 1, 'add'],
    [770, 772, 'add'],
    [774, 771, 'multiply'],
    [1, 769, 'screen'],
    [768, 1, 'add', '(SRC_COLOR, ONE) is not supported'],
    [0, 771, 'normal', '(ZERO, ONE_MINUS_SRC_ALPHA) is not supported'],
  ])('blend %i and %i as %s', async ([blendFuncSource, blendFuncDestination, mode, warning]) => {
    const { effect, warnings } = await load({ blendFuncSource, blendFuncDestination });
    expect([effect.blendMode, warnings]).toEqual([mode, warning ? [expect.stringContaining(warning)] : []]);
  });

  it('that are not known are named', async () => {
    const { warnings } = await load({ configName: 'a', turbulence: 2 });
    expect(warnings).toEqual(['fx/a.plist: these keys are not supported, and are ignored: turbulence']);
  });

  it.for([
    [{ maxParticles: 1e12 }, 'maxParticles must be 500000 at most'],
    [{ speed: 'fast' }, 'speed must be a number, but is "fast"'],
    [{ particleLifespan: -1 }, 'particleLifespan must be 0 or more'],
    [{ emitterType: 2 }, 'emitterType must be 0 (gravity) or 1 (radius)'],
    [{ textureImageData: '%' }, 'textureImageData: the data is not base64'],
    [{ textureImageData: EMBEDDED.textureImageData.slice(0, 400) }, 'textureImageData: the compressed data is damaged'],
    [{ textureImageData: '', textureFileName: 'gone.png' }, 'its texture cannot be read (fx/gone.png: not found)'],
  ])('at fault are named (%#)', async ([keys, message]) => {
    await expect(load(keys)).rejects.toThrow(`fx/a.plist: ${message}`);
  });

  it('must include maxParticles', async () => {
    await expect(loadBytes(plistOf({ frames: 1 }))).rejects.toThrow('fx/a.plist: this is not a particle effect');
  });
});

describe('the texture', () => {
  it.for([gzipSync, deflateSync, Buffer.from])(
    'may be embedded, and is decoded before the game starts (%#)',
    async (pack) => {
      const { effect, textures } = await load({
        textureFileName: 'x.png',
        textureImageData: pack(PNG).toString('base64'),
      });
      expect([effect.texture.width, textures]).toEqual([97, [effect.texture.entry]]);
    },
  );

  it.for([
    ['dot.png', 'fx/dot.png'],
    ['C:\\art\\dot.png', 'fx/dot.png'],
    ['/Users/kim/dot.png', 'fx/dot.png'],
    ['../art/dot.png', 'art/dot.png'],
  ])('named %s is found at %s, and comes before the embedded one', async ([textureFileName, path]) => {
    expect((await load({ textureFileName }, { [path]: PNG })).effect.texture).toMatchObject({ name: path, width: 97 });
  });

  it('is the embedded one if a server answers with a page', async () => {
    const { effect } = await load({ textureFileName: 'dot.png' }, { 'fx/dot.png': bytesOf('<!doctype html>') });
    expect(effect.texture.width).toBe(19);
  });

  it('may be missing, with a warning', async () => {
    const { effect, warnings } = await load({ textureImageData: '' });
    expect([effect.texture, warnings]).toEqual([null, [expect.stringContaining('it has no texture')]]);
  });
});
