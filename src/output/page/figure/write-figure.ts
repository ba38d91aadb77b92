import { Readable } from 'node:stream';
import { TweetgraphError, UsageError } from '../../../model/errors';
import { kebabCase } from '../../../model/option-list';
import { oneOf } from '../../../model/options';
import { formatByName } from '../../formats';
import { writeBytes, writeOutput } from '../../write-file';
import type { PageData, PageNetwork } from '../page-data';
import { figureMaker } from '../viewer-bundle';
import type { FigureOptions } from './figure-maker';

const ENDINGS = { html: 'html', htm: 'html', svg: 'svg', png: 'png' } as const;

/** The kind of figure that a file's name asks for, or nothing for the page. */
export function figureFormatOf(file: string): 'svg' | 'png' | undefined {
  const format = formatByName(file, ENDINGS);
  return format === 'html' ? undefined : format;
}

/** Refuses, before any work is done, what the file cannot hold. */
export function checkFigureOptions(file: string, options: FigureOptions): void {
  const isFigure = figureFormatOf(file) !== undefined;
  const given = (['network', 'sizeBy', 'colourBy'] as const).find((name) => options[name] !== undefined);
  if (given && !isFigure) {
    throw new UsageError(`--${kebabCase(given)} is for a figure, as in -o figure.svg. The page has a menu for it.`);
  }
}

function chosenNetwork({ networks }: PageData, name: string | undefined): PageNetwork {
  const drawable = networks.filter(({ edges }) => edges.length > 0);
  if (drawable.length === 0) {
    throw new TweetgraphError(
      'There is no network to draw: no account mentions another, or the filters left none that does.',
    );
  }
  const ids = drawable.map(({ id }) => id);
  return drawable[name === undefined ? 0 : ids.indexOf(oneOf('--network', name, ids))];
}

/** Writes one of a page's networks as SVG or PNG, and gives that network. */
export async function writeFigure(
  page: PageData,
  file: string,
  options: FigureOptions,
  warn: (message: string) => void,
): Promise<PageNetwork> {
  const maker = figureMaker();
  const network = chosenNetwork(page, options.network);
  if (options.sizeBy !== undefined)
    oneOf(
      '--size-by',
      options.sizeBy,
      network.figures.map(({ id }) => id),
    );
  if (options.colourBy !== undefined) oneOf('--colour-by', options.colourBy.toLowerCase(), maker.colouringsOf(network));
  const svg = maker.svgOf(page, network, options);
  if (figureFormatOf(file) === 'png') {
    const { toPng } = await import('./to-png');
    const png = await toPng(svg, maker.pixelRatio, warn);
    await writeBytes(file, Readable.from(png));
  } else {
    await writeOutput(file, [svg]);
  }
  return network;
}
