import { expect, it } from 'vitest';
import { fixture } from '../support/image-files.ts';
import { allPixels, decode, pixelAt } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';

const BURST = `<plist><dict>
  <key>maxParticles</key><integer>200</integer> <key>duration</key><real>0.01</real>
  <key>particleLifespanVariance</key><real>0.5</real> <key>sourcePositionx</key><real>9000</real>
  <key>speed</key><real>400</real> <key>angleVariance</key><real>180</real>
  <key>startParticleSize</key><real>12</real> <key>startColorRed</key><real>1</real> <key>startColorAlpha</key><real>1</real>
  <key>blendFuncSource</key><integer>770</integer> <key>blendFuncDestination</key><integer>1</integer>
  <key>textureFileName</key><string>spark.gif</string>
</dict></plist>`;

it('inspect says what an effect holds, and catches a short burst in flight', async () => {
  const { kinora, at } = await scratch({ 'fx/burst.plist': BURST, 'fx/spark.gif': fixture('colors-87a.gif') });
  const { stdout } = await kinora('inspect', 'fx/burst.plist', '--json', '--png', 'out.png');
  const facts = {
    kind: 'particle',
    maxParticles: 200,
    duration: 0.01,
    texture: { width: 19, height: 18 },
    warnings: [],
  };
  expect(JSON.parse(stdout)).toMatchObject(facts);
  const picture = await decode(at('out.png'));
  expect(allPixels(picture).filter(([red]) => red > 0).length).toBeGreaterThan(1000);
  expect(pixelAt(picture, 256, 256)).toEqual([0, 0, 0, 255]);
});
