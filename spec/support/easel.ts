import { BACKENDS } from './backends.ts';
import { pixelAt } from './pictures.ts';
import { stage } from './stage.ts';

/**
 * A small stage on a transparent background. `look` paints it on Skia, and gives the picture with `at(x, y)` for the
 * pixel whose bottom left corner is at that point, `alphas`, and `ink`, the area that is covered.
 */
export function easel(width = 40, height = width) {
  const setting = stage({ size: { width, height }, background: { r: 0, g: 0, b: 0, a: 0 } });
  const look = async ({ scale = 1, alpha = 1 } = {}) => {
    const paint = await BACKENDS.skia();
    const picture = await paint(setting.world.draw({ scale, alpha }), { width: width * scale, height: height * scale });
    const alphas = [...picture.data.filter((_, i) => i % 4 === 3)];
    const at = (x, y) => pixelAt(picture, x, picture.height - 1 - y);
    return { ...picture, alphas, at, ink: alphas.reduce((sum, value) => sum + value / 255, 0) };
  };
  const put = (node, properties = {}) => setting.add(properties, setting.scene, node);
  return { ...setting, look, put };
}

/** Points from x, y, x, y … */
export const points = (...numbers) => numbers.flatMap((x, i) => (i % 2 ? [] : [{ x, y: numbers[i + 1] }]));

/** The hashes before and after each change, which should all differ. */
export function hashesThrough(world, changes) {
  const hashAfter = (change) => {
    change();
    return world.hash();
  };
  return [world.hash(), ...changes.map(hashAfter)];
}
