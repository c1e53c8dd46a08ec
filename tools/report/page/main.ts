// The report's script. It makes each timeline something to scrub through, and writes nothing but text.

import type { TimelineData, TimelineInput } from '../timeline-data.ts';

const LANE_COLORS = ['#6ea8fe', '#f5b942', '#9aa4b8'];
const FAILURE_COLOR = '#ff6b7a';
const INPUTS_AROUND = { before: 8, after: 4 };

function paintMarks(canvas: HTMLCanvasElement, { ticks, inputs, failedAt }: TimelineData): void {
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  const xOf = (tick: number): number => Math.round(((canvas.width - 3) * tick) / Math.max(1, ticks));
  const laneHeight = canvas.height / LANE_COLORS.length;
  for (const { tick, lane } of inputs) {
    context.fillStyle = LANE_COLORS[lane];
    context.fillRect(xOf(tick), lane * laneHeight + 2, 3, laneHeight - 4);
  }
  context.fillStyle = FAILURE_COLOR;
  if (failedAt !== null) context.fillRect(xOf(failedAt), 0, 3, canvas.height);
}

function itemOf(input: TimelineInput, tick: number): HTMLLIElement {
  const className = input.tick === tick ? 'now' : input.tick > tick ? 'later' : '';
  return Object.assign(document.createElement('li'), { textContent: input.text, className });
}

function enliven(timeline: HTMLElement): void {
  const data: TimelineData = JSON.parse(timeline.dataset.timeline ?? '');
  const { inputs, snapshots } = data;
  const part = <E extends HTMLElement>(selector: string): E => timeline.querySelector(selector) as E;
  const slider = part<HTMLInputElement>('input');

  function show(tick = slider.valueAsNumber): void {
    slider.valueAsNumber = tick;
    part('output').textContent = `tick ${tick}`;
    const past = inputs.filter((input) => input.tick <= tick);
    const near = inputs.slice(Math.max(0, past.length - INPUTS_AROUND.before), past.length + INPUTS_AROUND.after);
    part('ol').replaceChildren(...near.map((input) => itemOf(input, tick)));

    const snapshot = snapshots.filter((each) => each.tick <= tick).at(-1);
    part('figure').hidden = !snapshot;
    if (!snapshot) return;
    part<HTMLImageElement>('img').src = snapshot.file;
    part('figcaption').textContent = `The frame at tick ${snapshot.tick}`;
    const { x, y } = past.at(-1) ?? {};
    const { view } = snapshot;
    part('.finger').hidden = x === undefined;
    part('.finger').style.left = `${(100 * ((x ?? 0) - view.x)) / view.width}%`;
    part('.finger').style.bottom = `${(100 * ((y ?? 0) - view.y)) / view.height}%`;
  }

  slider.oninput = () => show();
  part('.back').onclick = () => show(inputs.filter(({ tick }) => tick < slider.valueAsNumber).at(-1)?.tick ?? 0);
  part('.on').onclick = () => show(inputs.find(({ tick }) => tick > slider.valueAsNumber)?.tick ?? data.ticks);
  paintMarks(part<HTMLCanvasElement>('canvas'), data);
  show(data.failedAt ?? data.ticks);
}

for (const timeline of document.querySelectorAll<HTMLElement>('[data-timeline]')) enliven(timeline);
