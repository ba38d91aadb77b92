// A network without its sheet, for a report.
import type { NetworkDrawing } from '../../src/output/page/figure/figure-maker';
import type { Scene } from '../network/scene';
import { drawNetwork, PADDING } from './draw-network';
import { pictureTag, tag } from './svg';
import { figureWords } from './words';

const WIDE = { width: 840, height: 600 };
/** The narrow picture has the wide one's circles and lines at this scale, under labels of its own. */
const NARROW_SCALE = 0.48;
const PAPER = '#ffffff';

/** The padding does not shrink, as the labels in it do not. */
const narrowed = (length: number): number => NARROW_SCALE * (length - 2 * PADDING) + 2 * PADDING;

export function networkDrawing(scene: Scene): NetworkDrawing {
  const { subtitle, legend, method } = figureWords(scene);
  const wide = drawNetwork(scene, WIDE.width, WIDE.height, PAPER);
  const marks = tag('g', { id: 'marks' }, wide.marks);

  const width = narrowed(WIDE.width);
  const height = narrowed(WIDE.height);
  const shift = (1 - NARROW_SCALE) * PADDING;
  const sameMarks = tag('use', { href: '#marks', transform: `translate(${shift} ${shift}) scale(${NARROW_SCALE})` });
  // Two elements of one document must not have the same id.
  const narrowWords = drawNetwork(scene, width, height, PAPER).words.map((layer) => layer.replace(/ id="[^"]*"/, ''));
  return {
    wide: pictureTag(WIDE.width, WIDE.height, subtitle, [marks, ...wide.words]),
    narrow: pictureTag(width, height, subtitle, [sameMarks, ...narrowWords]),
    subtitle,
    legend,
    method,
  };
}
