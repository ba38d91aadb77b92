import { withoutControls } from '../../src/output/inert';
import type { Chart } from '../charts/chart';
import { svgElement } from '../element';
import type { Palette } from '../palette';
import { SANS, SERIF } from '../text-width';
import { saveText } from './save';

const SHEET = { wide: 1000, narrow: 720, margin: 24, top: 76 };

/** The chart with its heading, as a file that stands alone. */
export function saveSvg({ id, title, subtitle, isWide, draw }: Chart, palette: Palette): void {
  const { margin, top } = SHEET;
  const inner = isWide ? SHEET.wide : SHEET.narrow;
  const drawing = draw(inner, palette);
  const width = inner + 2 * margin;
  const height = Number(drawing.getAttribute('height')) + top + margin;
  const text = (words: string, y: number, look: Record<string, string | number>): SVGElement =>
    svgElement('text', { x: margin, y, ...look }, words);
  const sheet = svgElement(
    'svg',
    { width, height, viewBox: `0 0 ${width} ${height}` },
    svgElement('rect', { width, height, fill: palette.paper }),
    text(title, 38, { 'font-family': SERIF, 'font-size': 21, 'font-weight': 700, fill: palette.ink }),
    text(subtitle, 59, { 'font-family': SANS, 'font-size': 13, fill: palette.quiet }),
    svgElement('g', { transform: `translate(${margin} ${top})` }, drawing),
  );
  saveText(`${id}.svg`, 'image/svg+xml', [withoutControls(new XMLSerializer().serializeToString(sheet))]);
}
