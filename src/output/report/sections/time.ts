import { counted, grouped } from '../../../model/text/wording';
import { intervalName } from '../../../model/time/clock';
import { DAY, HOUR, MINUTE } from '../../../model/time/units';
import type { TimelineRow } from '../../../questions/time/timeline';
import { intervalFor } from '../../page/charts/timelines';
import type { Finding, Section } from '../document';
import { LIMITS, tooMany } from '../limits';
import type { Overview } from '../overview';
import type { ReportContext } from '../report-context';
import { busiestFirst, SPIKE_METHOD, volumeOf } from '../volume';
import { isFew, leaderOf, timePhrase } from '../wording';

/** Times that are only dates, or only hours, would all fall into the first of any shorter intervals. */
function shortestInterval([first, last]: [number, number]): number {
  if (first % HOUR !== 0) return MINUTE;
  return [DAY, HOUR].find((length) => (last - first) % length === 0) ?? MINUTE;
}

function busiestFindings({ clock }: ReportContext, rows: readonly TimelineRow[], every: number): Finding[] {
  const busiest = leaderOf(busiestFirst(rows), ({ tweets }) => tweets);
  if (!busiest?.tweets) return [];
  const start = Date.parse(busiest.time);
  const hour = every < DAY ? ` at ${timePhrase(clock, start)}` : '';
  const when = every === DAY ? `was ${clock.date(start)}` : `began${hour} on ${clock.date(start)}`;
  const sentence = `The busiest ${intervalName(every)} ${when}, with ${counted(busiest.tweets, 'tweet')}.`;
  return [{ figure: grouped(busiest.tweets), sentence, isMinor: isFew(busiest.tweets) }];
}

export async function timeSection(report: ReportContext, { period, tweets }: Overview): Promise<Section | undefined> {
  if (!period) return undefined;
  const every = intervalFor(period[1] - period[0], tweets, shortestInterval(period));
  const spikes = tweets <= LIMITS.tweetsForSpikes;
  if (!spikes) report.omit('Spikes', tooMany(LIMITS.tweetsForSpikes, 'tweets'), 'spikes');
  const { blocks, rows, findings } = await volumeOf(report, { name: 'timeline', every, spikes });
  if (rows.length === 0) return undefined;
  return {
    id: 'time',
    title: 'Volume over time',
    blocks,
    findings: [...busiestFindings(report, rows, every), ...findings],
    methods: spikes ? [SPIKE_METHOD] : [],
  };
}
