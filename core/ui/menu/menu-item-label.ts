import type { ListPainter } from '../../draw/list-painter.ts';
import { callable, refuse } from '../../errors/checks.ts';
import { Rect } from '../../math/rect.ts';
import type { Size } from '../../math/size.ts';
import { STATE } from '../../scene/node-state.ts';
import { Label } from '../../text/label.ts';
import { TextNode } from '../../text/text-node.ts';
import type { WidgetHandler } from '../handlers.ts';
import { THEME } from '../theme.ts';
import { PartsItemControl } from './item-control.ts';
import { MenuItem } from './menu-item.ts';

const FONT_SIZE = 20;
const PRESSED_SCALE = 1.15;
/** Letters reach the very sides of their label, and the focus ring should not crowd them. */
const RING_MARGIN = 5;

class LabelItemControl extends PartsItemControl<TextNode> {
  setLabel(label: TextNode): void {
    this.parts.set([label instanceof TextNode ? label : refuse('label', 'a Label or a LabelBMFont', label)]);
  }

  override naturalSize(): Size {
    return this.parts.nodes[0]?.contentSize ?? super.naturalSize();
  }

  override paintParts(painter: ListPainter): void {
    const [label] = this.parts.nodes;
    const { mood } = this;
    const tint = THEME.tints[mood === 'disabled' ? mood : 'normal'];
    if (label) this.parts.paint(painter, label, tint, mood === 'pressed' ? PRESSED_SCALE : 1);
  }

  override outline(): { rect: Rect; radius: number } {
    const grown = this.mood === 'pressed' ? (this.state.width * (PRESSED_SCALE - 1)) / 2 : 0;
    return { rect: Rect.inset(this.bounds, -RING_MARGIN - grown, 0), radius: THEME.radius };
  }
}

/** A menu item that is text. It swells while it is pressed, and its size follows its label. */
export class MenuItemLabel extends MenuItem {
  readonly #control = this[STATE].content as LabelItemControl;

  /** Takes a label, or text to show in the system font. */
  constructor(label: TextNode | string = '', onclick: WidgetHandler<MenuItemLabel> | null = null) {
    super(LabelItemControl);
    if (onclick !== null) this.onclick = callable('onclick', onclick);
    this.#control.setLabel(typeof label === 'string' ? new Label(label, null, { fontSize: FONT_SIZE }) : label);
  }

  get label(): TextNode {
    return this.#control.parts.nodes[0] as TextNode;
  }
  set label(value: TextNode) {
    this.#control.setLabel(value);
  }

  /** That of the label. */
  get text(): string {
    return this.label.text;
  }
  set text(value: string) {
    this.label.text = value;
  }
}
