// Built for Node as figure.js, so that `view -o figure.svg` draws with the page's own code.
import type { FigureMaker, FigureOptions } from '../../src/output/page/figure/figure-maker';
import type { PageData, PageNetwork } from '../../src/output/page/page-data';
import { defaultChoices } from '../network/choices';
import { type Colouring, colouringsOf, wordsOfColouring } from '../network/groups';
import { lookOf } from '../network/look';
import type { Scene } from '../network/scene';
import { type ViewedNetwork, networkOf } from '../network/network';
import { visibleOf } from '../network/visible';
import { PALETTES } from '../palette';
import { barsDrawing } from './bars';
import { figureSvg, PIXEL_RATIO } from './figure';
import { networkDrawing } from './network-drawing';

/** The colourings by the names that `--colour-by` takes. */
const namedColourings = (network: ViewedNetwork): Map<string, Colouring> =>
  new Map(
    colouringsOf(network).map((colouring) => [wordsOfColouring(network, colouring).title.toLowerCase(), colouring]),
  );

function sceneOf(data: PageData, pageNetwork: PageNetwork, { sizeBy, colourBy }: FigureOptions): Scene {
  const network = networkOf(pageNetwork);
  const usual = defaultChoices(network);
  const colour = namedColourings(network).get(colourBy?.toLowerCase() ?? '') ?? usual.colour;
  const choices = { ...usual, size: sizeBy ?? usual.size, colour };
  const visible = visibleOf(network, choices);
  const look = lookOf(data, network, choices, visible, 'light');
  return { data, network, choices, visible, look, positions: network.nodes };
}

export const figureMaker: FigureMaker = {
  pixelRatio: PIXEL_RATIO,
  colouringsOf: (network) => [...namedColourings(networkOf(network)).keys()],
  svgOf: (data, network, options) => figureSvg(sceneOf(data, network, options)),
  drawingOf: (data, network, options) => networkDrawing(sceneOf(data, network, options)),
  barsOf: barsDrawing,
  colours: PALETTES.light.groups,
};
