// Tweets over time as a figure and a table of its spikes, for the whole period or for one game.
import { counted, grouped } from '../../model/text/wording';
import { intervalName } from '../../model/time/clock';
import { durationText } from '../../model/time/duration';
import { MINUTE } from '../../model/time/units';
import type { SpikeRow } from '../../questions/time/spikes';
import type { TimelineRow } from '../../questions/time/timeline';
import { XML_DECLARATION } from '../export/formats/xml';
import { figureMaker } from '../page/viewer-bundle';
import type { Block, Figure, FigureName, Finding, Table } from './document';
import type { Asked, ReportContext } from './report-context';
import { tableOf } from './table';
import { allOf } from './wording';

const MOST_SPIKES_LISTED = 12;
const TERMS_LISTED = 3;
const LABEL_CAUTION = "Labels come from the tweets' own words, and may be wrong.";
/** The label of a spike whose tweets have no word in common that stands out. */
const UNNAMED = 'Spike';

export const SPIKE_METHOD =
  "Spikes were found with tweetgraph's own rules, which ask for at least ten tweets and a rise of 40% and 4.5 standard " +
  'deviations over the time before, or less while an earlier spike fades. They were labelled by the words whose share rose most.';

export interface Volume {
  blocks: Block[];
  findings: Finding[];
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

/** Spikes that were found in longer intervals have only their labels. */
function labelledIntervals(report: ReportContext, asked: Asked<TimelineRow>, every: number): Table[] {
  const named = asked.rows.filter(({ spike }) => spike && spike !== UNNAMED);
  const largest = new Set(busiestFirst(named).slice(0, MOST_SPIKES_LISTED));
  return tableOf(
    report,
    { ...asked, rows: named.filter((row) => largest.has(row)), warnings: [] },
    {
      title:
        largest.size < named.length
          ? `The ${largest.size} busiest of ${named.length} labelled spikes`
          : 'The labelled spikes',
      subtitle: `${LABEL_CAUTION} The count is of the ${intervalName(every)} in which a spike starts.`,
      columns: { time: 'From', spike: 'Label', tweets: 'Tweets' },
      bars: ['tweets'],
    },
  );
}

function goalFindings(rows: readonly SpikeRow[], of: string): Finding[] {
  const goals = rows.filter(({ kind }) => kind === 'goal');
  if (goals.length === 0) return [];
  const scores = goals.length > MOST_SPIKES_LISTED ? '' : `: ${allOf(goals.map(({ score }) => String(score)))}`;
  return [
    {
      figure: grouped(goals.length),
      sentence: `The tweets alone point to ${counted(goals.length, 'goal')}${of}${scores}.`,
    },
  ];
}

/** A chart by the minute marks the spikes that `spikes` lists. */
async function suddenSpikes(report: ReportContext, { of = '', game }: Plan): Promise<Omit<Volume, 'rows'>> {
  const asked = await report.ask('spikes', game === undefined ? {} : { game });
  const byImportance = asked.rows.toSorted(
    (a, b) => Number(b.kind === 'goal') - Number(a.kind === 'goal') || b.tweets - a.tweets,
  );
  const largest = new Set(byImportance.slice(0, MOST_SPIKES_LISTED));
  const rows = asked.rows
    .filter((row) => largest.has(row))
    .map((row) => ({ ...row, terms: row.terms.slice(0, TERMS_LISTED) }));
  const blocks = tableOf(
    report,
    { ...asked, rows },
    {
      title: `${rows.length < asked.rows.length ? `${rows.length} of the ${asked.rows.length}` : 'The'} spikes${of}`,
      subtitle: LABEL_CAUTION,
      columns: { start: 'From', kind: 'Kind', score: 'Score', terms: 'Words that rose most', tweets: 'Tweets' },
      bars: ['tweets'],
    },
  );
  return { blocks, findings: goalFindings(asked.rows, of) };
}

export async function volumeOf(report: ReportContext, plan: Plan): Promise<Volume> {
  const { name, of = '', every, spikes, game } = plan;
  const asked = await report.ask('timeline', { ...(game && { game }), every: durationText(every), spikes });
  const { rows, warnings, command } = asked;
  if (rows.length < 2) return { blocks: [], findings: [], rows: [] };

  const title = `Tweets per ${intervalName(every)}${of}`;
  const { zone } = report.clock;
  const bars = rows.map(({ time, tweets, spike }) => ({ start: Date.parse(time), tweets, label: spike ?? undefined }));
  const drawing = figureMaker().barsOf({ title, zone, every, bars });
  const hasSpikes = rows.some(({ spike }) => spike);
  const key = [
    `Times are ${zone}.`,
    hasSpikes && 'An orange bar is where a spike starts.',
    spikes && !hasSpikes && 'No spike was found.',
    rows.some(({ tweets }) => tweets === null) && 'Grey time was not collected.',
  ];
  const subtitle = key.filter(Boolean).join(' ');
  const svg = (): string => XML_DECLARATION + drawing.wide;
  const figure: Figure = { kind: 'figure', name, title, subtitle, drawing, svg, notes: warnings, command };

  if (!hasSpikes || every > MINUTE)
    return { rows, blocks: [figure, ...labelledIntervals(report, asked, every)], findings: [] };
  const { blocks, findings } = await suddenSpikes(report, plan);
  return { rows, blocks: [figure, ...blocks], findings };
}
