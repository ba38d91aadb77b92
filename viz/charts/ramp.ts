import * as Plot from '@observablehq/plot';
import { svgElement } from '../element';
import { formatCount } from '../numbers';
import type { Palette } from '../palette';

const KEY = { width: 150, height: 8, steps: 30, room: 26 };

/** Colours for counts from 1 to `most`. On a `log` scale the many small counts can still be told apart. */
export function countColours(
  type: 'linear' | 'sqrt' | 'log',
  most: number,
  { ramp }: Palette,
): (count: number) => string {
  const scale = Plot.scale({ color: { type, domain: [1, Math.max(2, most)], range: ramp, interpolate: 'lab' } });
  return (count) => String(scale.apply(count));
}

/** Adds the key to those colours below a chart. */
export function withRampKey(svg: SVGSVGElement, most: number, palette: Palette): SVGSVGElement {
  const [width, height] = ['width', 'height'].map((side) => Number(svg.getAttribute(side)));
  const colourOf = countColours('linear', KEY.steps, palette);
  const step = KEY.width / KEY.steps;
  const key = svgElement(
    'g',
    { transform: `translate(${(width - KEY.width) / 2} ${height + 12})`, fill: palette.quiet },
    ...Array.from({ length: KEY.steps }, (_, i) =>
      svgElement('rect', { x: i * step, width: step + 0.5, height: KEY.height, fill: colourOf(i + 1) }),
    ),
    svgElement('text', { x: -6, y: KEY.height, 'text-anchor': 'end' }, '1'),
    svgElement(
      'text',
      { x: KEY.width + 6, y: KEY.height, 'text-anchor': 'start' },
      `${formatCount(Math.max(2, most))} tweets`,
    ),
  );
  svg.append(key);
  svg.setAttribute('height', String(height + KEY.room));
  svg.setAttribute('viewBox', `0 0 ${width} ${height + KEY.room}`);
  return svg;
}
