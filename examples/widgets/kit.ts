// What the pages share.

import { Color, Label, type Node, type Sound, type World } from 'kinora';

export interface Gallery {
  readonly world: World;
  readonly tune: Sound;
  readonly signInUrl: string;
  playClick(pitch?: number): void;
}

export const PANEL = Color.fromHex('#222937');
export const MUTED = Color.fromHex('#a1aaba');
export const PALETTE = ['#e8590c', '#2f9e44', '#7048e8', '#1098ad', '#d6336c', '#2f6feb'].map(Color.fromHex);

/** Adds a node at a place, with these properties, and returns it. */
export function put<N extends Node>(parent: Node, node: N, x: number, y: number, properties: Partial<N> = {}): N {
  parent.addChild(Object.assign(node, { x, y }, properties));
  return node;
}

/** Text that starts at x. */
export function caption(parent: Node, text: string, x: number, y: number): Label {
  return put(parent, new Label(text), x, y, {
    fontSize: 15,
    textColor: { ...MUTED, a: 255 },
    anchor: { x: 0, y: 0.5 },
  });
}
