// Built for Node as figure.js, so that `view -o figure.svg` draws with the page's own code.
import type { FigureMaker } from '../../src/output/page/figure/figure-maker';
import { defaultChoices } from '../network/choices';
import { type Colouring, colouringsOf, wordsOfColouring } from '../network/groups';
import { lookOf } from '../network/look';
import { type ViewedNetwork, networkOf } from '../network/network';
import { visibleOf } from '../network/visible';
import { figureSvg, PIXEL_RATIO } from './figure';

/** The colourings by the names that `--colour-by` takes. */
const namedColourings = (network: ViewedNetwork): Map<string, Colouring> =>
  new Map(
    colouringsOf(network).map((colouring) => [wordsOfColouring(network, colouring).title.toLowerCase(), colouring]),
  );

export const figureMaker: FigureMaker = {
  pixelRatio: PIXEL_RATIO,
  colouringsOf: (network) => [...namedColourings(networkOf(network)).keys()],
  svgOf(data, pageNetwork, { sizeBy, colourBy }) {
    const network = networkOf(pageNetwork);
    const usual = defaultChoices(network);
    const colour = namedColourings(network).get(colourBy?.toLowerCase() ?? '') ?? usual.colour;
    const choices = { ...usual, size: sizeBy ?? usual.size, colour };
    const visible = visibleOf(network, choices);
    const look = lookOf(data, network, choices, visible, 'light');
    return figureSvg({ data, network, choices, visible, look, positions: network.nodes });
  },
};
