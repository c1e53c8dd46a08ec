import { ColorNode, LayerMultiplex, Menu, MenuItemLabel, Scene } from 'kinora';
import { controlsPage } from './controls-page.ts';
import { effectsPage } from './effects-page.ts';
import { type Gallery, PALETTE, PANEL, put } from './kit.ts';
import { listsPage } from './lists-page.ts';
import { signInPage } from './sign-in-page.ts';

const PAGES = { Controls: controlsPage, Lists: listsPage, 'Sign in': signInPage, Effects: effectsPage };

/** A row of tabs over one page at a time. */
export function galleryScene(gallery: Gallery): Scene {
  const scene = new Scene();
  const pages = new LayerMultiplex(...Object.values(PAGES).map((page) => page(gallery)));
  const bar = put(scene, new ColorNode(PANEL, { width: 640, height: 56 }), 0, 344, { cascadeColor: false });
  const underline = put(bar, new ColorNode(PALETTE[5]), 0, 0, { anchor: { x: 0.5, y: 0 } });

  const tabs = Object.keys(PAGES).map((name, index) => {
    const onclick = (): void => {
      gallery.playClick();
      show(index);
    };
    return Object.assign(new MenuItemLabel(name, onclick), { name });
  });
  const menu = put(bar, new Menu(...tabs), 320, 28);
  menu.alignItemsHorizontally(44);

  function show(index: number): void {
    pages.switchTo(index, false);
    underline.x = menu.x + tabs[index].x;
    underline.contentSize = { width: tabs[index].contentSize.width + 16, height: 3 };
  }
  show(0);
  return scene.addChild(pages);
}
