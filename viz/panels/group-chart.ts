import { element, svgElement } from '../element';
import { groupColour } from '../network/groups';
import type { Viewer } from '../network/viewer';
import { counted } from '../numbers';
import { andMore, heading, refill } from './rows';

const MOST_ROWS = 30;
const WIDTH = 280;
const NAME_WIDTH = 96;
const ROW_HEIGHT = 13;
const LONGEST_NAME = 15;
const MARGIN = 3;

function shortName(name: string): string {
  const characters = [...name];
  return characters.length > LONGEST_NAME ? `${characters.slice(0, LONGEST_NAME - 1).join('')}…` : name;
}

/** A row for each member of a coordinated group, with a mark for each action that it shared. Marks line up in columns. */
export function groupChart({ page, network, look }: Viewer, group: number, picked?: number): (Node | string)[] {
  const members = [...network.nodes.keys()].filter((node) => network.nodes[node].community === group);
  const rows = members.filter((node, place) => place < MOST_ROWS || node === picked);
  const timesOf = (node: number): number[] => network.nodes[node].actionTimes ?? [];
  const times = rows.flatMap(timesOf);
  if (times.length === 0) return [];
  const first = Math.min(...times);
  const last = Math.max(...times);
  const xOf = (time: number): number =>
    NAME_WIDTH + MARGIN + ((WIDTH - NAME_WIDTH - 2 * MARGIN) * (time - first)) / (last - first || 1);
  const colour = groupColour(group, 'community', look.value.palette);
  const period = page.clock.period(first, last);

  const chart = svgElement('svg', {
    viewBox: `0 0 ${WIDTH} ${rows.length * ROW_HEIGHT}`,
    role: 'img',
    'aria-label': `When the ${counted(members.length, 'account')} of group ${group} acted together: ${period}`,
  });
  rows.forEach((node, row) => {
    const y = (row + 0.5) * ROW_HEIGHT;
    const marks = timesOf(node).map((time) => `M${xOf(time).toFixed(1)} ${y - 4.5}v9`);
    chart.append(
      svgElement('text', { y, class: node === picked ? 'picked' : '' }, shortName(network.names[node])),
      svgElement('line', { x1: NAME_WIDTH, x2: WIDTH, y1: y, y2: y }),
      svgElement('path', { d: marks.join(''), stroke: colour }),
    );
  });
  return [
    heading(`Group ${group} over time`, '', 'h3'),
    chart,
    element('p', { class: 'note' }, `A mark is an action shared with another member. From left to right: ${period}.`),
    andMore(members.length - rows.length, ' in this group'),
  ];
}

export const groupChartSection = (...content: (Node | string)[]): HTMLElement =>
  element('section', { class: 'group-chart', 'aria-label': 'Group over time', tabindex: '-1' }, ...content);

/** The caution, and the chart of the group that is chosen in the legend, or else of the largest. */
export function groupChartPanel(viewer: Viewer): HTMLElement {
  const { network, choices, look } = viewer;
  const panel = groupChartSection();
  const draw = (): void => {
    const { colour, group } = choices.value;
    const largest = Math.min(...network.nodes.map(({ community }) => community));
    const shown = colour === 'community' && group !== undefined ? group : largest;
    refill(panel, ...groupChart(viewer, shown), element('p', { class: 'note' }, network.wording.caution ?? ''));
  };
  look.onChange(draw);
  draw();
  return panel;
}
