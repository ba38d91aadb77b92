import * as Plot from '@observablehq/plot';
import { svgElement } from '../element';
import { formatCount } from '../numbers';
import type { Palette } from '../palette';

const KEY = { width: 150, height: 8, steps: 30, room: 52 };
/** On both, the many small counts can still be told apart. */
const SCALE_NAMES = { sqrt: 'square-root scale', log: 'logarithmic scale' };

type ScaleType = keyof typeof SCALE_NAMES;

const domainUpTo = (most: number): [number, number] => [1, Math.max(2, most)];

/** Colours for counts from 1 to `most`. */
export function countColours(type: ScaleType | 'linear', most: number, { ramp }: Palette): (count: number) => string {
  const scale = Plot.scale({ color: { type, domain: domainUpTo(most), range: ramp, interpolate: 'lab' } });
  return (count) => String(scale.apply(count));
}

/** The two ends of the key, and a round count near its middle, which shows how uneven the scale is. */
function ticksOf(type: ScaleType, most: number): { count: number; x: number }[] {
  const [least, highest] = domainUpTo(most);
  const position = Plot.scale({ x: { type, domain: [least, highest], range: [0, KEY.width] } });
  const middle = Math.round(Number(Number(position.invert!(KEY.width / 2)).toPrecision(1)));
  return [...new Set([least, middle, highest])].map((count) => ({ count, x: Number(position.apply(count)) }));
}

/** Adds the key to those colours below a chart. */
export function withRampKey(svg: SVGSVGElement, type: ScaleType, most: number, palette: Palette): SVGSVGElement {
  const width = Number(svg.getAttribute('width'));
  const height = Number(svg.getAttribute('height'));
  const colourOf = countColours('linear', KEY.steps, palette);
  const step = KEY.width / KEY.steps;
  const key = svgElement(
    'g',
    { transform: `translate(${(width - KEY.width) / 2} ${height + 24})`, fill: palette.quiet },
    svgElement('text', { x: KEY.width / 2, y: -6, 'text-anchor': 'middle' }, `Tweets, ${SCALE_NAMES[type]}`),
    ...Array.from({ length: KEY.steps }, (_, i) =>
      svgElement('rect', { x: i * step, width: step + 0.5, height: KEY.height, fill: colourOf(i + 1) }),
    ),
    ...ticksOf(type, most).flatMap(({ count, x }) => [
      svgElement('path', { d: `M${x} 0v${KEY.height + 3}`, stroke: palette.quiet }),
      svgElement('text', { x, y: KEY.height + 16, 'text-anchor': 'middle' }, formatCount(count)),
    ]),
  );
  svg.append(key);
  svg.setAttribute('height', String(height + KEY.room));
  svg.setAttribute('viewBox', `0 0 ${width} ${height + KEY.room}`);
  return svg;
}
