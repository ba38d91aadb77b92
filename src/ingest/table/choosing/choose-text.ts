import { greatest } from '../../../model/lists/greatest';
import { isPresent } from '../../json/values';
import { numberIn, objectIn } from '../cells';
import { hasTweetMarks, isProse, isTime } from '../column-checks';
import { isSnowflake, isTweetLink } from '../id-cells';
import type { Column } from '../profile';
import type { Table } from '../table';
import { ESCAPED_BREAKS, habitsShownBy, repaired, SAFE_REPAIRS } from '../text-repairs';
import { type Choices, NOT_THE_TWEET, percent } from './choices';

/** Names that could mean anything, and so need more than the usual check. */
const VAGUE_NAMES = new Set(['value', 'status', 'post', 'tweets']);
/** A name, a handle and a date, as they stand above a tweet on the web page. */
const BYLINE = /(?:^|\s)@\w{1,15}\s+·\s+[^\n]{1,20}$/;
const OWN_HEADER = 'id,createdAt,author,text';

const meanLength = ({ values }: Column): number => values.reduce((sum, { length }) => sum + length, 0) / values.length;

function faultOf(column: Column): string | undefined {
  if (column.mostly((value) => numberIn(value) !== undefined || isTime(value))) return 'it holds numbers or times';
  if (column.share((value) => /^(?:true|false)$/i.test(value)) === 1) return 'it holds true or false';
  if (column.mostly((value) => Object.keys(objectIn(value)).length > 2)) return 'it holds whole objects';
  if (column.share(isTweetLink) > 0.9) return 'it holds links to tweets';
  if (column.mostly((value) => BYLINE.test(value))) return 'it holds bylines, each a name, a handle and a date';
  if (VAGUE_NAMES.has(column.plain) && column.share(isProse) < 0.3) return 'it holds no sentences';
  return undefined;
}

/** A file for training a model often has the text twice: as it was posted, and without handles and hashtags. */
function uncleanedCopyOf(text: Column, others: Column[]): Column | undefined {
  const wordsOf = (value: string): string[] => value.toLowerCase().match(/\p{L}{3,}/gu) ?? [];
  const isCopy = (cleaned: string, whole: string): boolean =>
    wordsOf(cleaned).filter((word) => whole.toLowerCase().includes(word)).length > wordsOf(cleaned).length / 2;
  const marks = text.share(hasTweetMarks);
  return others.find(
    (other) =>
      other.share(hasTweetMarks) > Math.max(0.1, 3 * marks) &&
      other.mostly(isProse) &&
      (text.agreement(other.cells, isCopy) ?? 0) >= 0.5,
  );
}

function chooseByName(choices: Choices): void {
  const named = choices.named('text');
  const withValues = named.filter((column) => !column.isEmpty);
  const candidates = choices.sound('text', withValues, faultOf);
  const filled = candidates.filter((column) => column.isFilled);
  const best = filled.find((column) => column.mostly(isProse)) ?? filled.at(0) ?? candidates.at(0);
  if (!best) return;
  const uncleaned = uncleanedCopyOf(best, choices.filled(NOT_THE_TWEET));
  if (uncleaned) {
    choices.refuse('text', best, 'it is a copy without the handles and hashtags');
    return choices.take('text', uncleaned, 'it is the copy of the text that has its handles and hashtags');
  }
  // The API gives a long tweet's whole text apart, and only where the usual one is cut short.
  const whole = named.find((column) => /full/.test(column.plain));
  const short = filled.find((column) => !/full/.test(column.plain));
  if (whole && short && whole.values.length < short.values.length && !choices.refusals.has(whole)) {
    return choices.take('text', whole.orElse(short), `its name; where it is empty, "${short.name}" is read`);
  }
  choices.take('text', best, 'its name, and it holds text');
}

function chooseByValues(choices: Choices): void {
  const { outerColumns, table } = choices;
  const hasLinks = outerColumns.some((column) => column.mostly(isTweetLink));
  const isDated =
    hasLinks ||
    outerColumns.some((column) => column.mostly((value) => isSnowflake(value) || (isTime(value) && value.length > 7)));
  // One column of sentences could be any text file, and only tweets' own marks set them apart from other prose.
  if (outerColumns.length === 1) return;
  const marksNeeded = !isDated ? 0.3 : table.hasHeader ? 0.1 : 0;
  const isText = (column: Column): boolean =>
    column.mostly(isProse) && column.share(hasTweetMarks) >= marksNeeded && faultOf(column) === undefined;
  const best = greatest(choices.filled(NOT_THE_TWEET).filter(isText), meanLength);
  if (best) {
    const reason = `it has the longest sentences, ${percent(best.share(hasTweetMarks))} of them with an @, a # or a t.co link`;
    return table.hasHeader ? choices.takeInDoubt('text', best, reason) : choices.take('text', best, reason);
  }
  const vague = outerColumns.find((column) => /^(?:description|title)$/.test(column.plain) && column.mostly(isProse));
  if (vague && hasLinks) choices.takeInDoubt('text', vague, 'it holds sentences beside links to tweets');
}

/** Our own TSV and twarc-csv always write `\n` for a line break, and our other exports change nothing. */
function hasEscapedBreaks({ format, names }: Table): boolean {
  if (format === 'TSV') return names.join() === OWN_HEADER;
  return format === 'CSV' && names.some((name) => /^(?:__twarc|referenced_tweets|public_metrics)\./.test(name));
}

function chooseRepairs(choices: Choices, text: Column): void {
  const { table } = choices;
  const known = hasEscapedBreaks(table) ? [...SAFE_REPAIRS, ESCAPED_BREAKS] : SAFE_REPAIRS;
  const isOwn = table.names.join() === OWN_HEADER;
  const habits = isOwn ? [] : habitsShownBy(text.values.map((value) => repaired(value, known)));
  choices.repairs = [...new Set([...known, ...habits])];
  choices.texts = text.cells.map((cell) => cell && choices.textIn(cell));
  const shown = choices.repairs.filter((repair) => habits.includes(repair) || repair.isShownBy(text.values));
  const undone = shown.map(({ name }) => `undoes ${name}`);
  choices.reasons.set('text', [choices.reasons.get('text'), ...undone].filter(isPresent).join('; '));
}

/** Finds the text, and what its collector did to it. */
export function chooseText(choices: Choices): void {
  if (choices.lacks('text')) chooseByName(choices);
  if (choices.lacks('text')) chooseByValues(choices);
  const empty = choices.lacks('text') ? choices.named('text').find((column) => column.isEmpty) : undefined;
  if (empty) choices.take('text', empty, 'its name; the first rows leave it empty');
  if (choices.mapping.text) chooseRepairs(choices, choices.mapping.text);
}
