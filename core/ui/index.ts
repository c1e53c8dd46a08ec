export type { WidgetEvent, WidgetHandler } from './handlers.ts';
export { Widget } from './widget.ts';
