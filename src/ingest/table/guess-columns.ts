import { isHandle } from './cells';
import { isNumericId, isProse, isTime } from './column-checks';
import type { Field } from './column-names';
import { idIn, idInUrl, timeInId } from './id-cells';
import type { Mapping } from './mapping';
import type { Column } from './profile';
import type { Table } from './table';

/** Names of columns about the account or the collecting, whose values can pass for a tweet's own. */
const NOT_THE_TWEET =
  /user|author|account|profile|bio|descr|join|since|collect|retriev|scrap|saved|updat|insert|quot|retweet|repl|conversation|location|place|zone|source|name|reason|label|query/;

const isSnowflake = (value: string): boolean => !value.includes('/') && timeInId(idIn(value, false)) !== undefined;
const isLanguage = (value: string): boolean => /^(?:[a-z]{2}(?:-[a-z]{2})?|und|zxx|q[a-z]{2})$/i.test(value);
const meanLength = ({ values }: Column): number => values.reduce((sum, { length }) => sum + length, 0) / values.length;
const variety = ({ values }: Column): number => new Set(values).size;

export const looksLikeHandles = (column: Column): boolean =>
  column.share((value) => isHandle(value) && !isNumericId(value)) >= 0.8 && !column.mostly(isLanguage);

/** Polarity, id, date, query, user, text. Its ids are too small to be recognised on their own. */
const isSentiment140 = (columns: Column[]): boolean =>
  columns.length === 6 &&
  columns[0].share((value) => /^[024]$/.test(value)) === 1 &&
  columns[1].mostly(isNumericId) &&
  columns[2].mostly(isTime);

/** Finds by their values the fields that no name gave away, and says which those are. */
export function guessColumns(mapping: Mapping, columns: Column[], table: Table): Field[] {
  const guessed: Field[] = [];
  const guess = (field: Field, pick: (free: Column[]) => Column | undefined): void => {
    const taken = Object.values(mapping);
    const isFree = (column: Column): boolean =>
      !taken.includes(column) && !NOT_THE_TWEET.test(column.plain) && column.values.length >= table.sample.length / 2;
    const column = mapping[field] ? undefined : pick(columns.filter(isFree));
    if (!column) return;
    mapping[field] = column;
    guessed.push(field);
  };
  if (!table.hasHeader && isSentiment140(columns)) {
    guess('id', () => columns[1]);
    guess('author', () => columns[4]);
    guess('text', () => columns[5]);
  }
  if (!table.hasHeader || !mapping.text) guess('id', (free) => free.find((column) => column.mostly(isSnowflake)));
  if (!table.hasHeader) guess('url', (free) => free.find((column) => column.mostly((value) => !!idInUrl(value))));
  // A bare number is a time only under a name that says so.
  guess('time', (free) => free.find((column) => column.mostly((value) => isTime(value) && !isNumericId(value))));
  if (!table.hasHeader)
    guess('time', (free) => free.find((column) => column.mostly((value) => /^1\d{9}(\d{3})?$/.test(value))));
  const isDated = mapping.time ?? mapping.url ?? (mapping.id?.mostly(isSnowflake) || undefined);
  if (!isDated && !mapping.text) return guessed;
  // Under a header, only tweets' own marks set their text apart from any other table's prose.
  const isText = (column: Column): boolean =>
    column.mostly(isProse) &&
    (!table.hasHeader || column.share((value) => /(?:^|\s)[@#]\w|t\.co\//.test(value)) >= 0.1);
  guess('text', (free) => free.filter(isText).sort((a, b) => meanLength(b) - meanLength(a))[0]);
  // Beside links to tweets, these vague names do hold the text.
  if (mapping.url)
    guess('text', () =>
      columns.find((column) => /^(?:description|title)$/.test(column.plain) && column.mostly(isProse)),
    );
  if (table.hasHeader || !mapping.text) return guessed;
  guess('lang', (free) => free.find((column) => column.share(isLanguage) >= 0.8));
  guess('author', (free) => free.filter(looksLikeHandles).sort((a, b) => variety(b) - variety(a))[0]);
  return guessed;
}
