import type { Rate } from './api.js';
import { element } from './dom.js';

/** The drawing is stretched to its box, and its coordinates are percentages. */
const SIZE = 100;
const MARGIN = 6;

const short = (rate: number | string) => String(Number(Number(rate).toPrecision(6)));
const describe = ({ base, quote, rate, date }: Rate) => `1 ${base} = ${short(rate)} ${quote} on ${date}`;

function shape(tag: string, attributes: Record<string, string>, ...children: Node[]): SVGElement {
  const node = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

/** A line through the rates of one pair, which come oldest first. The pointer or the arrow keys read off a day. */
export function chartOf(rates: readonly Rate[]): HTMLElement {
  const [first, last] = [rates[0], rates.at(-1)];
  if (!first || !last) return element('p', { className: 'quiet' }, 'The source has no rates in this range.');
  const readout = element('p', { className: 'readout' }, describe(last));
  if (first.date === last.date) {
    const note = 'The source has only this day in the range. Configure one with a history to see a chart.';
    return element('div', {}, readout, element('p', { className: 'quiet' }, note));
  }

  const values = rates.map(({ rate }) => Number(rate));
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const since = (date: string) => Date.parse(date) - Date.parse(first.date);
  const points = rates.map((rate) => ({
    rate,
    x: (SIZE * since(rate.date)) / since(last.date),
    y: MARGIN + (SIZE - 2 * MARGIN) * (high === low ? 0.5 : (high - Number(rate.rate)) / (high - low)),
  }));
  const line = `M${points.map(({ x, y }) => `${x.toFixed(2)},${y.toFixed(2)}`).join('L')}`;
  const cursor = shape('path', { class: 'cursor' });
  const drawing = shape(
    'svg',
    { viewBox: `0 0 ${SIZE} ${SIZE}`, preserveAspectRatio: 'none', 'aria-hidden': 'true' },
    shape('path', { class: 'area', d: `${line}V${SIZE}H0Z` }),
    shape('path', { class: 'line', d: line }),
    cursor,
  );

  // An invisible slider over the drawing gives the keyboard and screen readers the days.
  const slider = element('input', { type: 'range', max: String(points.length - 1), ariaLabel: 'Day' });
  const select = (index: number) => {
    const point = points[index];
    if (!point) return;
    slider.valueAsNumber = index;
    slider.ariaValueText = describe(point.rate);
    readout.textContent = describe(point.rate);
    cursor.setAttribute('d', `M${point.x},0V${SIZE}`);
  };
  slider.oninput = () => select(slider.valueAsNumber);
  drawing.onpointermove = drawing.onpointerdown = ({ clientX }) => {
    const { left, width } = drawing.getBoundingClientRect();
    const distances = points.map(({ x }) => Math.abs(x - (SIZE * (clientX - left)) / width));
    select(distances.indexOf(Math.min(...distances)));
  };
  select(points.length - 1);

  const axis = (className: string, ...labels: string[]) =>
    element('div', { className }, ...labels.map((label) => element('span', {}, label)));
  const plot = element('div', { className: 'plot' }, drawing, slider);
  const axes = [axis('rates', short(high), short(low)), axis('dates', first.date, last.date)];
  return element('div', {}, readout, element('div', { className: 'chart' }, plot, ...axes));
}
