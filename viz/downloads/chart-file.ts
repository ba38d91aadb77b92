import { withoutControls } from '../../src/output/inert';
import type { Chart } from '../charts/chart';
import { svgElement } from '../element';
import { FIGURE_FONTS, wrapped } from '../figure/fonts';
import type { Palette } from '../palette';
import { saveText } from './save';

const SHEET = { wide: 1000, narrow: 720, margin: 24, belowHeading: 12 };
const TITLE = { size: 21, isBold: true, isSerif: true };
const SUBTITLE = { size: 13, isBold: false, isSerif: false };
const LINE_HEIGHT = 1.45;

/** The chart with its heading, as a file that stands alone. */
export function saveSvg({ id, title, subtitle, isWide, draw }: Chart, palette: Palette): void {
  const { margin } = SHEET;
  const inner = isWide ? SHEET.wide : SHEET.narrow;
  const heading: SVGElement[] = [];
  let baseline = margin / 2;
  const addLines = (text: string, style: typeof TITLE, fill: string): void => {
    const font = {
      'font-family': style.isSerif ? FIGURE_FONTS.serif : FIGURE_FONTS.sans,
      'font-size': style.size,
      'font-weight': style.isBold ? 700 : 400,
    };
    for (const line of wrapped(text, style, inner)) {
      baseline += Math.round(style.size * LINE_HEIGHT);
      heading.push(svgElement('text', { x: margin, y: baseline, ...font, fill }, line));
    }
  };
  addLines(title, TITLE, palette.ink);
  addLines(subtitle, SUBTITLE, palette.quiet);

  const top = baseline + SHEET.belowHeading;
  const drawing = draw(inner, palette);
  const width = inner + 2 * margin;
  const height = Number(drawing.getAttribute('height')) + top + margin;
  const sheet = svgElement(
    'svg',
    { width, height, viewBox: `0 0 ${width} ${height}` },
    svgElement('rect', { width, height, fill: palette.paper }),
    ...heading,
    svgElement('g', { transform: `translate(${margin} ${top})` }, drawing),
  );
  saveText(`${id}.svg`, 'image/svg+xml', [withoutControls(new XMLSerializer().serializeToString(sheet))]);
}
