// Parsers for the values of options. Commander adds the option's name and the text to their errors.

import { availableParallelism } from 'node:os';
import { InvalidArgumentError } from 'commander';
import { parseJson } from '../../core/assets/parse-json.ts';
import type { Size } from '../../core/math/size.ts';
import { LAST_TICK } from '../../core/replay/limits.ts';
import type { FrameTick } from '../check/golden-frames.ts';

export interface TickRange {
  readonly first: number;
  readonly last: number;
  readonly step: number;
}

function expect(what: string): never {
  throw new InvalidArgumentError(`Give ${what}.`);
}

export function parseSeed(text: string): number {
  return /^-?\d{1,16}$/.test(text) && Number.isSafeInteger(Number(text)) ? Number(text) : expect('a whole number');
}

export function parseTick(text: string): number {
  return /^\d{1,15}$/.test(text) ? Number(text) : expect('a whole number of 0 or more');
}

export function parseCount(text: string): number {
  return /^[1-9]\d{0,14}$/.test(text) ? Number(text) : expect('a whole number of 1 or more');
}

export function parseTickRange(text: string): TickRange {
  const [, first, last, step = '1'] =
    /^(\d{1,15}):(\d{1,15})(?::(\d{1,15}))?$/.exec(text) ?? expect('A:B or A:B:STEP, such as 0:120:30');
  if (Number(last) < Number(first)) expect('the first tick before the last');
  if (Number(last) > LAST_TICK) expect(`a last tick of ${LAST_TICK} at most`);
  if (Number(step) === 0) expect('a step of 1 or more');
  return { first: Number(first), last: Number(last), step: Number(step) };
}

const MOST_FRAMES = 1000;

/** Ticks, ranges and `end`, between commas. `none` is the empty list. */
export function parseFrames(text: string): FrameTick[] {
  if (text === 'none') return [];
  return text.split(',').flatMap((part): FrameTick[] => {
    if (part.trim() === 'end') return ['end'];
    if (!/^[\d:]+$/.test(part.trim())) expect('ticks, ranges or "end" between commas, such as 60,120:240:30,end');
    if (!part.includes(':')) return [parseTick(part.trim())];
    const range = parseTickRange(part.trim());
    return (range.last - range.first) / range.step < MOST_FRAMES
      ? [...ticksOf(range)]
      : expect(`${MOST_FRAMES} frames at most`);
  });
}

export function* ticksOf({ first, last, step }: TickRange): Iterable<number> {
  for (let tick = first; tick <= last; tick += step) yield tick;
}

export function parseJobs(text: string): number {
  if (text === 'auto') return availableParallelism();
  return /^[1-9]\d{0,2}$/.test(text) ? Number(text) : expect('a whole number from 1 to 999, or auto');
}

export function parseWholeSeconds(text: string): number {
  return /^[1-9]\d{0,5}$/.test(text) ? Number(text) : expect('a whole number of seconds from 1 to 999999');
}

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

export function parseShard(text: string): Shard {
  const [index, count] = (/^([1-9]\d{0,5})\/([1-9]\d{0,5})$/.exec(text) ?? []).slice(1).map(Number);
  return index <= count ? { index, count } : expect('I/N with I from 1 to N, such as 2/4');
}

export function parseQuality(text: string): number {
  return /^\d{1,3}$/.test(text) && Number(text) <= 100 ? Number(text) : expect('a whole number from 0 to 100');
}

export function parsePort(text: string): number {
  return /^\d{1,5}$/.test(text) && Number(text) < 65536 ? Number(text) : expect('a whole number from 0 to 65535');
}

export function parsePositive(text: string): number {
  return Number(text) > 0 && Number.isFinite(Number(text)) ? Number(text) : expect('a number above 0');
}

export function parseSize(text: string): Size {
  const [, width, height] =
    /^([1-9]\d*)[x×]([1-9]\d*)$/i.exec(text) ?? expect('WIDTHxHEIGHT in pixels, such as 1200x630');
  return { width: Number(width), height: Number(height) };
}

export function parseParams(text: string): unknown {
  return parseJson(text, '--params');
}
