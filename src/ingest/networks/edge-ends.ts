// Tells an edge list from a table of tweets, by looking for the two columns that its edges run between.
import type { LinkKind } from '../../../graph-schema/link-kinds';
import { COLUMN_NAMES } from '../table/column-names';
import type { Column } from '../table/profile';
import type { Table } from '../table/table';
import * as evidence from './edge-evidence';
import { endNamed } from './edge-names';

const { NEARLY_ALL } = evidence;

/** One end of the edges. A table may give both an account's id and its handle. */
export interface End {
  key: Column;
  label?: Column;
}

export interface Ends {
  source: End;
  target: End;
  /** The kind of every link, if the target's name states it. */
  kind?: LinkKind;
  /** No name says what the columns are. */
  isGuess?: boolean;
  /** A column of text that goes unused. */
  text?: Column;
  /** The table has tweets too, and is read as those. */
  isTweets?: boolean;
}

interface Candidate {
  column: Column;
  isSure: boolean;
  kind?: LinkKind;
}

const TWEET_ID_NAMES = COLUMN_NAMES.id;
const AUTHOR_NAMES = [...COLUMN_NAMES.author, ...COLUMN_NAMES.authorId];
const { mentions, mentionIds, repliedUser, repliedUserId, retweetedUser, retweetedUserId, quotedUser, quotedUserId } =
  COLUMN_NAMES;
const LINK_NAMES = [
  mentions,
  mentionIds,
  repliedUser,
  repliedUserId,
  retweetedUser,
  retweetedUserId,
  quotedUser,
  quotedUserId,
].flat();

function holdsNodes({ column, isSure }: Candidate): boolean {
  if (column.values.length === 0) return false;
  if (isSure) return column.share(evidence.isNodeName) >= NEARLY_ALL;
  const isAccounts = (value: string): boolean =>
    evidence.isList(value) || value.split(/[\s,;|]+/).every(evidence.isAccount);
  return column.share(isAccounts) >= NEARLY_ALL;
}

/** `mentions` and `retweets` are as often counts as accounts. */
const isCount = ({ column, kind }: Candidate): boolean =>
  kind !== undefined &&
  !/user|author|account|id/.test(column.plain) &&
  column.mostly((value) => /^[\d.]{1,5}$/.test(value));

/** The candidates for one end, those that are named most surely only. */
function candidatesFor(end: 'source' | 'target', columns: Column[]): Candidate[] {
  const named = columns.flatMap((column) => {
    const name = endNamed(column.name);
    return name?.end === end ? [{ column, isSure: name.isSure, kind: name.kind }] : [];
  });
  const fitting = named.filter((candidate) => holdsNodes(candidate) && !isCount(candidate));
  return fitting.some(({ isSure }) => isSure) ? fitting.filter(({ isSure }) => isSure) : fitting;
}

function endOf(candidates: Candidate[], byId: boolean): End {
  const columns = candidates.map(({ column }) => column);
  const handles = columns.find((column) => !evidence.holdsNumbers(column));
  const ids = columns.find(evidence.holdsNumbers);
  return byId && ids ? { key: ids, label: handles } : { key: handles ?? columns[0] };
}

const hasRepeats = (column: Column): boolean => evidence.distinctShare(column) < 1;

/** The ends of a table with a header. */
export function namedEnds(table: Table, columns: Column[]): Ends | undefined {
  const sources = candidatesFor('source', columns);
  const targets = candidatesFor('target', columns);
  if (sources.length === 0 || targets.length === 0) return undefined;
  // Columns for who was retweeted and for who was replied to are a tweet's.
  if (new Set(targets.map(({ kind }) => kind)).size > 1) return undefined;
  // Ids tell accounts apart best, but only if both ends have them, and no spreadsheet has rounded them.
  const hasIds = (candidates: Candidate[]): boolean =>
    candidates.some(({ column }) => column.share((value) => /^\d+(?:\.0)?$/.test(value)) === 1);
  const byId = hasIds(sources) && hasIds(targets);
  const source = endOf(sources, byId);
  const target = endOf(targets, byId);
  const kind = targets[0].kind === 'mention' ? undefined : targets[0].kind;
  const ends = { source, target, kind };

  const used = [...sources, ...targets].map(({ column }) => column);
  const others = columns.filter((column) => !used.includes(column));
  const text = others.find(holdsText);
  if (text) {
    const isFilled = target.key.values.length >= table.sample.length * NEARLY_ALL;
    if (!sources[0].isSure || !targets[0].isSure || !isFilled) return undefined;
    if (![source, target].every(({ key }) => key.share(evidence.isAccount) >= NEARLY_ALL)) return undefined;
    const hasAuthor = columns.some((column) => column !== target.key && AUTHOR_NAMES.includes(column.plain));
    return { ...ends, text, isTweets: hasAuthor };
  }
  // Tweets whose text was withheld still have an id each, and answer more questions as tweets.
  const id = others.find((column) => TWEET_ID_NAMES.includes(column.plain));
  const isTweets =
    id && !hasRepeats(id) && AUTHOR_NAMES.includes(source.key.plain) && LINK_NAMES.includes(target.key.plain);
  return isTweets ? undefined : ends;
}

function holdsText(column: Column): boolean {
  const { plain, values } = column;
  const hasTextName = values.length > 0 && COLUMN_NAMES.text.includes(plain);
  return (
    evidence.holdsProse(column) || (hasTextName && !column.mostly(evidence.isNumber) && !evidence.holdsKinds(column))
  );
}

/** The ends of a table whose names say nothing, or that has none: its first two columns, if they hold accounts. */
export function guessedEnds(table: Table, columns: Column[]): Ends | undefined {
  const isNumbered = table.hasHeader && columns.length > 2 && /^(?:|unnamed0|x|index)$/.test(columns[0].plain);
  const [source, target, ...others] = columns.slice(isNumbered ? 1 : 0);
  if (!target || columns.some(holdsText)) return undefined;
  const holdsAccounts = (column: Column): boolean =>
    column.values.length >= table.sample.length * NEARLY_ALL && column.share(evidence.isAccount) >= NEARLY_ALL;
  if (!holdsAccounts(source) || !holdsAccounts(target)) return undefined;
  const ends = { source: { key: source }, target: { key: target }, isGuess: true };
  if (table.hasHeader && [source, target].some(({ plain }) => TWEET_ID_NAMES.includes(plain))) return undefined;
  if (evidence.shareAccounts(table, source, target)) return ends;
  // With no account at both ends, it may as well be a list of ids with their labels or their authors.
  const isAlike = evidence.holdsNumbers(source) === evidence.holdsNumbers(target);
  if (!isAlike || table.hasHeader || [source, target].some(evidence.holdsTweetIds)) return undefined;
  const looksLikeEdges = hasRepeats(source) || hasRepeats(target) || others.some(evidence.holdsWeights);
  return looksLikeEdges || table.format === 'spaces' ? ends : undefined;
}
