// A report is a list of sections over the questions and the figures. Each section leaves itself out if the data cannot support it.
import { TweetgraphError } from '../../model/errors';
import { counted } from '../../model/text/wording';
import { DAY } from '../../model/time/units';
import { anonymizerOf } from '../anonymize/anonymizer';
import type { Report, Section } from './document';
import type { Overview } from './overview';
import { overviewOf } from './overview';
import type { ReportOptions } from './report-context';
import { ReportContext } from './report-context';
import { entryOf } from './references';
import { campsSection } from './sections/camps';
import { communitiesSection } from './sections/communities';
import { linksSection, wordsSection } from './sections/content';
import { conversationsSection } from './sections/conversations';
import { coordinationSection } from './sections/coordination';
import { dataSection } from './sections/data';
import { gamesSection } from './sections/games';
import { networkSection } from './sections/network';
import { placesSection } from './sections/places';
import { sentimentSection } from './sections/sentiment';
import { splitSection } from './sections/split';
import { timeSection } from './sections/time';
import type { ReportSource } from './source';
import { titleOf } from './title';
import { compareText } from '../../model/text/order';

/** In their order, under the names that the progress line gives them. */
const SECTIONS: Record<string, (report: ReportContext, overview: Overview) => Promise<Section | undefined>> = {
  'the data': dataSection,
  'volume over time': timeSection,
  'the split': splitSection,
  'the network': networkSection,
  communities: communitiesSection,
  camps: campsSection,
  'hashtags and words': wordsSection,
  'web links': linksSection,
  threads: conversationsSection,
  coordination: coordinationSection,
  games: gamesSection,
  places: placesSection,
  sentiment: sentimentSection,
};

/** Minor findings fill the list up to `filled`. */
const FINDINGS = { filled: 6, most: 10 };

/** Hears which of how many sections is begun. */
export type OnSection = (name: string, place: number, count: number) => void;

function chosenFindings(sections: readonly Section[]): Report['findings'] {
  const all = sections.flatMap((section) => section.findings.map((finding) => ({ ...finding, section })));
  const major = all.filter(({ isMinor }) => !isMinor).slice(0, FINDINGS.most);
  // The size of the data is in the heading already, so it is the last resort.
  const minor = all
    .filter(({ isMinor }) => isMinor)
    .sort((a, b) => Number(a.section.id === 'data') - Number(b.section.id === 'data'));
  const chosen = new Set([...major, ...minor.slice(0, Math.max(0, FINDINGS.filled - major.length))]);
  return all.filter((finding) => chosen.has(finding));
}

/** A warning that bears on several tables of a section stands under the first. */
function dropRepeatedNotes({ blocks }: Section): void {
  const seen = new Set<string>();
  for (const block of blocks) {
    if (!('notes' in block) || ('columns' in block && block.columns.length === 0)) continue;
    block.notes = block.notes.filter((note) => !seen.has(note));
    for (const note of block.notes) seen.add(note);
  }
}

function standfirstOf(
  { clock, anonymizer, options }: ReportContext,
  { summary, stats, period, tweets }: Overview,
): string {
  const [{ users, edges }] = stats.rows;
  const authors = summary?.rows[0].authors ? ` by ${counted(summary.rows[0].authors, 'account')}` : '';
  const parts = [
    summary ? counted(tweets, 'tweet') + authors : `${counted(users, 'account')} and ${counted(edges, 'connection')}`,
  ];
  if (period)
    parts.push(
      period[1] - period[0] > 2 * DAY ? clock.period(...period, DAY) : `${clock.period(...period)} ${clock.zone}`,
    );
  if (options.source) parts.push(`Source: ${options.source}`);
  if (anonymizer) parts.push('Names are pseudonyms');
  return parts.join(' · ');
}

function provenanceOf({ source, anonymizer, withheld }: ReportContext): string[] {
  const made = `This report was made with tweetgraph ${source.version}. Its sentences come from fixed rules, and not from a language model.`;
  if (!anonymizer) {
    return [
      `${made} With these files in one folder, the command below writes it again in that version, byte for byte. The command under each table and figure gives its rows, with more columns and digits.`,
    ];
  }
  const warnings =
    withheld.size > 0 ? ` So is the text of ${counted(withheld.size, 'warning')}, which its author was shown.` : '';
  return [
    made,
    `Accounts have pseudonyms. Texts, ids, the names of files and groups, and the values of some flags are withheld.${warnings} With those filled in, the command below writes it again, with the same pseudonyms if TWEETGRAPH_SALT holds the same secret. The commands under the tables give the real names.`,
  ];
}

export async function buildReport(
  source: ReportSource,
  options: ReportOptions,
  output: string,
  onSection?: OnSection,
): Promise<{ report: Report; warnings: string[] }> {
  const context = await source.contextFor(source.scope);
  const anonymizer = options.anonymize ? await anonymizerOf(context.engine) : undefined;
  const report = new ReportContext(source, options, context, anonymizer);
  const overview = await overviewOf(report);
  if (overview.tweets === 0 && overview.stats.rows[0].edges === 0) {
    const causes = context.warnings.join(' ') || 'Give files or a store that hold tweets, or a network file.';
    throw new TweetgraphError(`There is nothing to report on. ${causes}`);
  }

  const sections: Section[] = [];
  const entries = Object.entries(SECTIONS);
  for (const [place, [name, sectionOf]] of entries.entries()) {
    onSection?.(name, place + 1, entries.length);
    const section = await sectionOf(report, overview);
    if (section) sections.push(section);
  }
  sections.forEach(dropRepeatedNotes);

  const methods = new Set(sections.flatMap((section) => section.methods));
  return {
    report: {
      title: options.title ?? titleOf(overview, anonymizer !== undefined),
      standfirst: standfirstOf(report, overview),
      findings: chosenFindings(sections),
      sections,
      omissions: report.omissions,
      methods: [...methods, `The analysis was done with tweetgraph ${source.version}.`],
      references: [...report.references].sort((a, b) => compareText(entryOf(a), entryOf(b))),
      provenance: provenanceOf(report),
      inputs: source.inputs,
      command: report.command('report', { ...source.scope, ...options, output }),
    },
    warnings: [...new Set([...context.warnings, ...report.withheld])],
  };
}
