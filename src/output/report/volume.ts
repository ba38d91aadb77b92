// Tweets over time as a figure and a table of its spikes, for the whole period or for one game.
import { intervalName } from '../../model/time/clock';
import { durationText } from '../../model/time/duration';
import type { TimelineRow } from '../../questions/time/timeline';
import { XML_DECLARATION } from '../export/formats/xml';
import { figureMaker } from '../page/viewer-bundle';
import type { Block, FigureName } from './document';
import type { ReportContext } from './report-context';
import { tableOf } from './table';

const MOST_SPIKES_LISTED = 12;
/** The label of a spike whose tweets have no word in common that stands out. */
const UNNAMED = 'Spike';

export const SPIKE_METHOD =
  "Spikes were found with tweetgraph's own rules, which ask for at least ten tweets and a rise of 40% and 4.5 standard " +
  'deviations over the time before, or less while an earlier spike fades. They were labelled by the words whose share rose most.';

export interface Volume {
  blocks: Block[];
  rows: TimelineRow[];
}

interface Plan {
  name: FigureName;
  /** Ends the title, as in " during the game". */
  of?: string;
  every: number;
  spikes: boolean;
  game?: string;
}

export const busiestFirst = (rows: readonly TimelineRow[]): TimelineRow[] =>
  rows.toSorted((a, b) => (b.tweets ?? 0) - (a.tweets ?? 0));

export async function volumeOf(report: ReportContext, { name, of = '', every, spikes, game }: Plan): Promise<Volume> {
  const asked = await report.ask('timeline', { ...(game && { game }), every: durationText(every), spikes });
  const { rows, warnings, command } = asked;
  if (rows.length < 2) return { blocks: [], rows: [] };

  const title = `Tweets per ${intervalName(every)}${of}`;
  const { zone } = report.clock;
  const bars = rows.map(({ time, tweets, spike }) => ({ start: Date.parse(time), tweets, label: spike ?? undefined }));
  const drawing = figureMaker().barsOf({ title, zone, every, bars });
  const marked = rows.filter(({ spike }) => spike);
  const key = [
    `Times are ${zone}.`,
    marked.length > 0 && 'An orange bar is where a spike starts.',
    rows.some(({ tweets }) => tweets === null) && 'Grey time was not collected.',
  ];
  const subtitle = key.filter(Boolean).join(' ');
  const svg = (): string => XML_DECLARATION + drawing.wide;

  const named = marked.filter(({ spike }) => spike !== UNNAMED);
  const largest = new Set(busiestFirst(named).slice(0, MOST_SPIKES_LISTED));
  const listed = { rows: named.filter((row) => largest.has(row)), warnings: [], command };
  const table = tableOf(report, listed, {
    title: `${largest.size < named.length ? `The ${largest.size} busiest of ${named.length} spikes` : 'The spikes'} that have a label${of}`,
    subtitle: `Labels come from the tweets' own words, and may be wrong. The count is of the ${intervalName(every)} in which a spike starts.`,
    columns: { time: 'From', spike: 'Label', tweets: 'Tweets' },
    bars: ['tweets'],
  });
  return {
    rows,
    blocks: [{ kind: 'figure', name, title, subtitle, drawing, svg, notes: warnings, command }, ...table],
  };
}
