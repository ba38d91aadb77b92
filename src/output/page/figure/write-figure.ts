import { Readable } from 'node:stream';
import { TweetgraphError, UsageError } from '../../../model/errors';
import { kebabCase } from '../../../model/option-list';
import { oneOf } from '../../../model/options';
import { formatByName } from '../../formats';
import { writeBytes, writeOutput } from '../../write-file';
import type { GatheredPage } from '../gather';
import type { MeasuredNetwork } from '../networks/measured-network';
import type { PageNetwork } from '../page-data';
import { figureMaker } from '../viewer-bundle';
import type { FigureOptions } from './figure-maker';
import { withResolution } from './png-resolution';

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

function whyEmpty({ whole, matched, plan, findings }: MeasuredNetwork): string {
  if (whole.size > 0 || matched.length > 0) return 'The filters left no connection.';
  if (findings) return 'No pair of accounts passes the test against chance. "tweetgraph coordination pairs" says more.';
  return `${plan.wording.lines} There would be no such line.`;
}

function chosenNetwork({ data, networks }: GatheredPage, name: string | undefined): PageNetwork {
  const ids = networks.map(({ id }) => id);
  const wanted = name === undefined ? ids : [oneOf('--network', name, ids)];
  const drawable = data.networks.find(({ id, edges }) => wanted.includes(id) && edges.length > 0);
  if (drawable) return drawable;

  const measured = networks[ids.indexOf(wanted[0])];
  throw new TweetgraphError(`There is no network of ${measured.id} to draw. ${whyEmpty(measured)}`);
}

/** Writes one of a page's networks as SVG or PNG, and gives that network. */
export async function writeFigure(
  page: GatheredPage,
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
  const svg = maker.svgOf(page.data, network, options);
  if (figureFormatOf(file) === 'png') {
    const { toPng } = await import('./to-png');
    const png = await toPng(svg, maker.pixelRatio, warn);
    await writeBytes(file, Readable.from(withResolution(png)));
  } else {
    await writeOutput(file, [svg]);
  }
  return network;
}
