// A column of label and toggle items, and image and sprite items in rows of two, two and one.

import { Menu, MenuItemImage, MenuItemLabel, MenuItemSprite, MenuItemToggle, Sprite } from 'kinora';
import { letterF, set } from '../kit.ts';
import { plate, widgetScene } from '../widget-kit.ts';

export default widgetScene('menu', () => {
  const column = new Menu(
    set(new MenuItemLabel('Play'), { name: 'focused' }),
    set(new MenuItemLabel('Load'), { enabled: false }),
    set(new MenuItemToggle(new MenuItemLabel('Easy'), new MenuItemLabel('Hard')), {
      selectedIndex: 1,
      name: 'pressed',
    }),
    new MenuItemLabel('Quit'),
  );
  column.alignItemsVertically(2);

  const [green, orange] = [plate(26, 26, [20, 120, 60]), plate(26, 26, [170, 90, 10])];
  const grid = new Menu(
    new MenuItemImage(green, orange),
    set(new MenuItemImage(green, orange), { name: 'pressed' }),
    new MenuItemSprite(new Sprite(letterF())),
    set(new MenuItemSprite(new Sprite(letterF())), { enabled: false }),
    set(new MenuItemImage(), { contentSize: { width: 26, height: 26 } }),
  );
  grid.alignItemsInColumns([2, 2, 1], 6);
  return [set(column, { x: 42, y: 60 }), set(grid, { x: 120, y: 60 })];
});
