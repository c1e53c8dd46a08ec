export type { WidgetEvent, WidgetHandler } from './handlers.ts';
export { ScrollView, type ScrollViewDelegate } from './scroll/scroll-view.ts';
export { Widget } from './widget.ts';
