// What the search for coordination tested. An empty tab alone would read as a clean bill of health.
import type { PageNetwork } from '../../src/output/page/page-data';
import { element } from '../element';
import type { Viewer } from '../network/viewer';
import { heading, refill } from './rows';

/** A flag is set as code, which also keeps a line from breaking inside it. */
function paragraphOf(sentence: string): HTMLElement {
  const parts = sentence.split(/(--by [a-z,]+\b|--[a-z-]+(?: \d(?:\.\d+)?)?)/);
  return element('p', {}, ...parts.map((part, place) => (place % 2 === 1 ? element('code', {}, part) : part)));
}

export function noPairsMessage({ whole, notes, searchSummary = [] }: PageNetwork): HTMLElement {
  const title = whole.edges > 0 ? 'The filters left no pair' : 'No pair to show';
  const paragraphs = [...searchSummary, ...notes].map(paragraphOf);
  return element('div', { class: 'message search-summary' }, element('h2', {}, title), ...paragraphs);
}

export function searchSummaryPanel({ network, look }: Viewer): HTMLElement {
  const title = 'What was tested';
  const panel = element('section', { class: 'search-summary', 'aria-label': title });
  const draw = (): void => refill(panel, heading(title, '', 'h3'), ...(network.searchSummary ?? []).map(paragraphOf));
  look.onChange(draw);
  draw();
  return panel;
}
