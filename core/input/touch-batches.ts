import { type InputEvent, isTouchInput, type TouchInput } from './input-event.ts';

/** Keeps the order, and joins neighbouring touches of one type and of different fingers, as having happened at once. */
export function batchTouches(events: readonly InputEvent[]): (Exclude<InputEvent, TouchInput> | TouchInput[])[] {
  const batches: (Exclude<InputEvent, TouchInput> | TouchInput[])[] = [];
  for (const event of events) {
    const last = batches.at(-1);
    if (!isTouchInput(event)) batches.push(event);
    else if (Array.isArray(last) && last.every(({ type, id }) => type === event.type && id !== event.id))
      last.push(event);
    else batches.push([event]);
  }
  return batches;
}
