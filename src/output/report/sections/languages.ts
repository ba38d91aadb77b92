import { grouped } from '../../../model/text/wording';
import type { Section } from '../document';
import type { ReportContext } from '../report-context';
import { tableOf } from '../table';
import { leaderOf, percent } from '../wording';

const LISTED = 6;

/** The languages that the tweets state, for the section on the data. */
export async function languagesOf(report: ReportContext): Promise<Pick<Section, 'blocks' | 'findings'>> {
  const stated = await report.context.count([{ field: 'lang', is: 'present' }]);
  if (stated === 0) {
    report.omit('Languages', 'No tweet states its language.');
    return { blocks: [], findings: [] };
  }
  const asked = await report.askOrOmit('Languages', 'summary', { split: 'lang' }, { part: 'language' });
  if (!asked) return { blocks: [], findings: [] };
  const { rows } = asked;
  const leader = rows.length > 1 ? leaderOf(rows, ({ tweets }) => tweets) : undefined;
  const sentence = `Of the ${grouped(stated)} tweets that state a language, ${grouped(leader?.tweets ?? 0)} state ${leader?.part}.`;
  return {
    blocks: tableOf(
      report,
      { ...asked, rows: rows.slice(0, LISTED) },
      {
        title: 'Languages',
        subtitle: `As the data states them.${rows.length > LISTED ? ` These are the commonest of ${grouped(rows.length)}.` : ''}`,
        columns: { part: 'Language', tweets: 'Tweets', authors: 'Authors' },
        bars: ['tweets'],
      },
    ),
    findings: leader ? [{ figure: percent(leader.tweets, stated), sentence, isMinor: true }] : [],
  };
}
