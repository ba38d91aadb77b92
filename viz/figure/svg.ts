// SVG as text. Every value goes through `xml`, so users' text cannot turn into markup.
import { xml } from '../../src/output/export/formats/xml';
import { oneLine } from '../../src/output/inert';
import type { TextStyle } from '../network/place-labels';
import { FIGURE_FONTS } from './fonts';

type Attributes = Record<string, string | number | undefined>;

export const rounded = (value: number): number => Math.round(value * 100) / 100;

/** An element, whose children are markup. */
export function tag(name: string, attributes: Attributes, children: readonly string[] = []): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${xml(typeof value === 'number' ? rounded(value) : value)}"`,
  );
  const start = `<${name}${written.join('')}`;
  return children.length === 0 ? `${start}/>\n` : `${start}>${children.join('')}</${name}>\n`;
}

export const plainText = (text: string): string => xml(oneLine(text));

/** A picture that scales to its place in a document. */
export function pictureTag(width: number, height: number, description: string, children: readonly string[]): string {
  const size = { width, height, viewBox: `0 0 ${rounded(width)} ${rounded(height)}` };
  const attributes = { xmlns: 'http://www.w3.org/2000/svg', role: 'img', 'aria-label': oneLine(description), ...size };
  return tag('svg', { ...attributes, 'font-family': FIGURE_FONTS.sans }, children);
}

/** A line of text that starts at `x`, with its middle at `y`. */
export function textTag(text: string, x: number, y: number, style: TextStyle, attributes: Attributes = {}): string {
  const font = {
    'font-size': style.size,
    'font-family': style.isSerif ? FIGURE_FONTS.serif : undefined,
    'font-weight': style.isBold ? 700 : undefined,
    'font-style': style.isItalic ? 'italic' : undefined,
  };
  // Drawing programs ignore `dominant-baseline`, so the baseline is worked out here.
  return tag('text', { x, y: y + 0.35 * style.size, ...font, ...attributes }, [plainText(text)]);
}
