import { callable } from '../errors/checks.ts';
import { blame } from '../errors/errors.ts';
import { STATE } from '../scene/node-state.ts';
import type { Widget } from './widget.ts';

/** What a widget's `onclick`, `onchange`, `onfocus` and `onblur` are given. */
export interface WidgetEvent<Target = Widget> {
  /** The handler's name without its `on`. */
  readonly type: string;
  readonly target: Target;
}

/** Written as a method so that a subclass still counts as a `Widget`. */
export type WidgetHandler<Target = Widget> = { handle(event: WidgetEvent<Target>): unknown }['handle'];

/** Calls the widget's `on…` handler of this type, if it has one. */
export function fire(target: Widget, type: string): void {
  const handler: WidgetHandler | null | undefined = Reflect.get(target, `on${type}`);
  const state = target[STATE];
  const { stage } = state;
  try {
    if (handler !== null && handler !== undefined) callable(`on${type}`, handler).call(target, { type, target });
  } catch (error) {
    throw stage ? blame(error, stage.tick, state.path) : error;
  }
}
