// The visible network as a finished figure: the page's download, and what `view -o figure.svg` writes.
import { XML_DECLARATION } from '../../src/output/export/formats/xml';
import type { TextStyle } from '../network/place-labels';
import type { Scene } from '../network/scene';
import { PALETTES } from '../palette';
import { drawNetwork } from './draw-network';
import { FIGURE_FONTS, figureTextWidth, wrapped } from './fonts';
import { plainText, tag, textTag } from './svg';
import { type FigureWords, figureWords } from './words';

export const SHEET = { width: 1120, height: 800, margin: 32 };
/** A PNG has this many pixels to a unit of the sheet, and is 24 cm wide at 300 to the inch. */
export const PIXEL_RATIO = 2.5;

const INNER_WIDTH = SHEET.width - 2 * SHEET.margin;
const STYLES = {
  title: { size: 28, isBold: true, isSerif: true },
  subtitle: { size: 15 },
  legend: { size: 12.5 },
  caution: { size: 12.5, isBold: true },
  note: { size: 11.5 },
} satisfies Record<string, TextStyle>;
const LINE_HEIGHT = 1.35;
/** What the user wrote can be of any length. The notes on the method are never cut. */
const MOST_LINES = { heading: 3, source: 8 };
const LEGEND = { radius: 5.5, indent: 16, gap: 16, rowHeight: 20 };

/** Lines of text and rows of the legend, one below the other. */
class Column {
  readonly parts: string[] = [];
  height = 0;

  write(text: string, style: TextStyle, fill: string, mostLines = Infinity): void {
    const lines = wrapped(text, style, INNER_WIDTH - style.size);
    if (lines.length > mostLines) lines.splice(mostLines - 1, Infinity, `${lines[mostLines - 1]}…`);
    for (const line of lines) {
      this.parts.push(textTag(line, 0, this.height + (LINE_HEIGHT * style.size) / 2, style, { fill }));
      this.height += LINE_HEIGHT * style.size;
    }
  }

  list(entries: FigureWords['legend'], ink: string, quiet: string): void {
    let x = 0;
    for (const { name, count, colour } of entries) {
      const nameWidth = figureTextWidth(`${name} `, STYLES.legend);
      const width = LEGEND.indent + nameWidth + figureTextWidth(count, STYLES.legend);
      if (x + width > INNER_WIDTH) {
        x = 0;
        this.height += LEGEND.rowHeight;
      }
      const y = this.height + LEGEND.rowHeight / 2;
      this.parts.push(
        tag('circle', { cx: x + LEGEND.radius, cy: y, r: LEGEND.radius, fill: colour }),
        textTag(name, x + LEGEND.indent, y, STYLES.legend, { fill: ink }),
        textTag(count, x + LEGEND.indent + nameWidth, y, STYLES.legend, { fill: quiet }),
      );
      x += width + LEGEND.gap;
    }
    this.height += LEGEND.rowHeight;
  }
}

export function figureSvg(scene: Scene): string {
  const { width, height, margin } = SHEET;
  const { palette } = scene.look;
  const { ink, quiet, rule } = palette;
  // The page's cream would print as a box.
  const paper = palette.paper === PALETTES.light.paper ? '#ffffff' : palette.paper;
  const words = figureWords(scene);

  const heading = new Column();
  heading.write(words.title, STYLES.title, ink, MOST_LINES.heading);
  heading.write(words.subtitle, STYLES.subtitle, quiet, MOST_LINES.heading);
  const legend = new Column();
  legend.list(words.legend, ink, quiet);
  const notes = new Column();
  if (words.caution) notes.write(words.caution, STYLES.caution, ink);
  notes.write(words.method, STYLES.note, quiet);
  notes.write(words.source, STYLES.note, quiet, MOST_LINES.source);

  const headingTop = margin - 8;
  const legendTop = headingTop + heading.height + 10;
  const pictureTop = legendTop + legend.height + 4;
  const notesTop = height - margin + 10 - notes.height;
  const ruleTop = notesTop - 8;
  const picture = drawNetwork(scene, INNER_WIDTH, ruleTop - pictureTop, paper);
  const at = (id: string, top: number, parts: string[]): string =>
    tag('g', { id, transform: `translate(${margin} ${top.toFixed(1)})` }, parts);
  const sheet = { width, height, viewBox: `0 0 ${width} ${height}`, 'font-family': FIGURE_FONTS.sans };
  const svg = tag('svg', { xmlns: 'http://www.w3.org/2000/svg', role: 'img', ...sheet }, [
    tag('title', {}, [plainText(words.title)]),
    tag('desc', {}, [plainText([words.subtitle, words.caution, words.method].filter(Boolean).join(' '))]),
    tag('rect', { width, height, fill: paper }),
    at('heading', headingTop, heading.parts),
    at('legend', legendTop, legend.parts),
    at('network', pictureTop, [...picture.marks, ...picture.words]),
    tag('path', { d: `M${margin} ${ruleTop.toFixed(1)}h${INNER_WIDTH}`, stroke: rule }),
    at('notes', notesTop, notes.parts),
  ]);
  return XML_DECLARATION + svg;
}
