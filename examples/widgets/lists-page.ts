import { Button, ColorNode, Label, Node, ScrollView } from 'kinora';
import { caption, type Gallery, PALETTE, PANEL, put } from './kit.ts';

const VIEW = { width: 260, height: 250 };
const ROWS = 20;
const ROW_HEIGHT = 46;

export function listsPage({ playClick }: Gallery): Node {
  const page = new Node();
  const framed = { contentSize: VIEW, clipToBounds: true };

  const picked = caption(page, 'Drag, flick or use the wheel', 40, 36);
  const list = new ColorNode(PANEL, { width: VIEW.width, height: ROWS * ROW_HEIGHT + 10 });
  list.cascadeColor = false;
  for (let row = 1; row <= ROWS; row++) {
    const name = `Level ${row}`;
    const button = put(list, new Button(name), VIEW.width / 2, (ROWS - row + 0.5) * ROW_HEIGHT + 5, { name });
    button.sizeShare = { width: 0.9 };
    button.onclick = () => {
      playClick(1 + row / ROWS);
      picked.text = `You picked ${name}`;
    };
  }
  put(page, new ScrollView(list), 40, 64, { ...framed, name: 'list' });

  const strip = new Node();
  strip.contentSize = { ...VIEW, width: VIEW.width * PALETTE.length };
  for (const [index, color] of PALETTE.entries()) {
    const card = put(strip, new ColorNode(color, VIEW), index * VIEW.width, 0, { cascadeColor: false });
    put(card, new Label(`${index + 1}`), VIEW.width / 2, VIEW.height / 2, { fontSize: 72 });
  }
  const pager = put(page, new ScrollView(strip), 340, 64, { ...framed, name: 'pager', pagingEnabled: true });
  const position = caption(page, '', 340, 36);
  const showPage = (): void => {
    position.text = `Page ${pager.horizontalPage + 1} of ${pager.numHorizontalPages}`;
  };
  pager.delegate = { scrollViewDidScroll: showPage };
  showPage();
  return page;
}
