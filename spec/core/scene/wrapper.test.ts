import { Color, ColorNode, Node, Texture } from 'kinora';
import { expect, it } from 'vitest';
import { STATE } from '../../../core/scene/node-state.ts';
import { easel } from '../../support/easel.ts';

it('lets a wrapper draw its subtree into a texture, tinted once, and gives the quads back when it goes', async () => {
  const { put, look } = easel(4, 1);
  const group = put(new Node().addChild(new ColorNode(Color.RED, { width: 1, height: 1 })), { x: 1, opacity: 128 });
  const target = Texture.target(2, 1);
  group[STATE].wrapper = {
    paint(painter, state, paintInside) {
      state.noteChange();
      painter.drawInto(target, paintInside);
      painter.drawTexture(target, { x: 0, y: 0, width: 2, height: 1 }, { flipX: true });
    },
  };
  for (let frame = 0; frame < 2; frame++) expect((await look()).alphas).toEqual([0, 0, 128, 0]);
  group[STATE].wrapper = null;
  expect((await look()).alphas).toEqual([0, 128, 0, 0]);
});
