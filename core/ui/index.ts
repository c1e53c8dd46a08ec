export type { WidgetEvent, WidgetHandler } from './handlers.ts';
export type { InputMode } from './text-field/effect.ts';
export { TextField } from './text-field/text-field.ts';
export { Widget } from './widget.ts';
