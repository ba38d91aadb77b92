import { LINK_KINDS } from '../../graph-schema/link-kinds';
import { shownStore } from '../engines/server-url';
import type { Preview } from '../ingest/preview';
import type { ReadOptions } from '../ingest/reading';
import type { EdgeList } from '../model/edge-list';
import { UsageError } from '../model/errors';
import type { Account, Post } from '../model/post';
import { counted } from '../model/text/wording';
import type { Answer } from '../questions/question';
import { isStoreFile } from './load';

/** A field and its column, a column that no field takes, or a record as it was understood (`tweet 1`). */
export interface InspectRow {
  file: string;
  format: string;
  field: string | null;
  column: string | null;
  /** The attribute that a column is kept as. */
  attribute?: string;
  example: string | null;
  reason: string;
}

type Finding = Omit<InspectRow, 'file' | 'format'>;

const RECORDS_SHOWN = 3;
const LONGEST_EXAMPLE = 300;

const labelOf = ({ id, handle }: Account): string => (handle === undefined ? `account ${id}` : `@${handle}`);
const timeOf = ({ createdAt }: Post): string | undefined =>
  createdAt === undefined ? undefined : new Date(createdAt).toISOString().replace('.000', '');
const shortened = (example: string | undefined): string | null =>
  example?.slice(0, LONGEST_EXAMPLE).toWellFormed() ?? null;

/** Each account once, under the first kind of link that applies. */
function linksOf({ links }: Post): string[] {
  const kinds = new Map<string, string>();
  for (const { kind, account } of links.toSorted((a, b) => LINK_KINDS.indexOf(a.kind) - LINK_KINDS.indexOf(b.kind))) {
    const label = labelOf(account);
    if (!kinds.has(label.toLowerCase())) kinds.set(label.toLowerCase(), `${kind} ${label}`);
  }
  return [...kinds.values()];
}

function tweetFinding(post: Post, index: number): Finding {
  const { id, author, hashtags, urls = [], position, lang } = post;
  const facts = [
    author ? `by ${labelOf(author)}` : 'no author',
    timeOf(post) ?? 'no time',
    id === undefined ? 'no id' : `id ${id}`,
    ...linksOf(post),
    ...new Set(hashtags.map((tag) => `#${tag}`)),
    ...urls,
    ...(lang ? [`language ${lang}`] : []),
    ...(position ? [`position ${position.lat} ${position.lon}`] : []),
  ];
  return { field: `tweet ${index + 1}`, column: null, example: shortened(post.text), reason: facts.join(', ') };
}

function edgeFindings({ sources, targets, weights, kinds, labels, isUndirected }: EdgeList): Finding[] {
  return Array.from(sources.subarray(0, RECORDS_SHOWN), (source, edge) => ({
    field: `edge ${edge + 1}`,
    column: null,
    example: `${labels[source]} ${isUndirected ? '--' : '->'} ${labels[targets[edge]]}`,
    reason: [`weight ${weights[edge]}`, ...(kinds ? [LINK_KINDS[kinds[edge]]] : [])].join(', '),
  }));
}

/** A format such as an API's JSON has no columns to choose. */
function fixedFindings(posts: Post[]): Finding[] {
  const readers: Record<string, (post: Post) => string | undefined> = {
    id: ({ id }) => id,
    text: ({ text }) => text,
    time: timeOf,
    author: ({ author }) => author?.handle,
    authorId: ({ author }) => author?.id,
  };
  return Object.entries(readers).flatMap(([field, read]) => {
    const example = posts.map(read).find((value) => value !== undefined);
    return example === undefined
      ? []
      : { field, column: null, example: shortened(example), reason: 'the format fixes it' };
  });
}

/** What `--keep` found in the first records of JSON. */
function pathFindings(posts: Post[]): Finding[] {
  const cells = posts.flatMap(({ attributes }) => attributes?.cells ?? []);
  return cells
    .filter(({ header }, place) => cells.findIndex((cell) => cell.header === header) === place)
    .map(({ header, value }) => ({
      field: null,
      column: header,
      attribute: header,
      example: shortened(value),
      reason: '--keep names it',
    }));
}

function findingsOf({ report, notes, posts, isCut }: Preview): Finding[] {
  const columns = notes.map(({ field = null, column, attribute, example, reason }) => ({
    field,
    column,
    example: shortened(example),
    reason,
    ...(attribute !== undefined && { attribute }),
  }));
  const findings = [
    ...(notes.length > 0 ? columns : [...fixedFindings(posts), ...pathFindings(posts)]),
    ...posts.map(tweetFinding),
    ...(report.edgeLists?.slice(0, 1).flatMap(edgeFindings) ?? []),
  ];
  if (findings.length > 0) return findings;
  const contents =
    report.fixtures > 0 ? `${counted(report.fixtures, 'record')} of games, teams or hashtags` : 'no tweets';
  return [{ field: null, column: null, example: null, reason: `${isCut ? 'its start' : 'it'} holds ${contents}` }];
}

/** The record at which the reading was stopped is no fault of the file's. */
const warningsOf = ({ report, isCut }: Preview): string[] =>
  report.warnings.filter((warning) => !isCut || !/skipped 1 record|cut off/.test(warning));

/** Says how each file would be read, from its start alone. */
export async function inspect(files: readonly string[], options: ReadOptions): Promise<Answer<InspectRow>> {
  if (files.length === 0) throw new UsageError('Name the files to inspect, or - for standard input.');
  const stores = files.filter(isStoreFile);
  const { previewInputs } = await import('../ingest/preview-inputs');
  const inputs = files.filter((file) => !stores.includes(file));
  const { previews, warnings } = await previewInputs(inputs, options);
  const rows: InspectRow[] = previews.flatMap((preview) => {
    const { file, format } = preview.report;
    return findingsOf(preview).map((finding) => ({ file, format, ...finding }));
  });
  for (const store of stores) {
    const reason = 'its tweets were read when they were imported';
    rows.push({
      file: shownStore(store),
      format: 'tweetgraph store',
      field: null,
      column: null,
      example: null,
      reason,
    });
  }
  return { rows, warnings: [...previews.flatMap(warningsOf), ...warnings] };
}
