// Attributes are the user's own columns, of tweets or of accounts. Their values are stored as text.
import { UsageError } from './errors';
import { didYouMean } from './text/suggest';

/** What is known of an attribute in a whole collection. */
export interface Attribute {
  /** The folded header, by which it is stored and matched. */
  name: string;
  /** As a file wrote it. */
  header: string;
  /** Every value that a record gave is a number. */
  isNumeric: boolean;
  ofTweets: boolean;
  ofAccounts: boolean;
}

export const foldAttribute = (header: string): string => header.normalize('NFKC').trim().toLowerCase();

export interface KeepOption {
  /** The only attributes to keep, or `none`. By default, all of a table's own columns. For JSON, paths in a record. */
  keep?: string | readonly string[];
}

/** The names as they were typed, or nothing if all attributes are kept. */
export function namesToKeep({ keep }: KeepOption): readonly string[] | undefined {
  if (keep === undefined) return undefined;
  const names = [keep].flat().map((name) => name.trim());
  return names.length === 1 && names[0].toLowerCase() === 'none' ? [] : names;
}

/**
 * A number, in a pattern that JavaScript, RE2 and Java read alike. Ids and codes such as `007` do not match, since as
 * numbers they would lose digits.
 */
export const NUMBER_PATTERN = '^[-+]?((0|[1-9][0-9]{0,14})([.][0-9]+)?|[.][0-9]+)([eE][-+]?[0-9]{1,2})?$';
const NUMBER = new RegExp(NUMBER_PATTERN);

export const isNumber = (value: string): boolean => NUMBER.test(value);

/** pandas writes `1.0` for `1` in a column that has gaps, and an `é` may be one character or two. */
export function storedValue(written: string): string {
  const composed = written.normalize('NFC');
  return composed.endsWith('0') ? composed.replace(/^(-?\d+)\.0+$/, '$1') : composed;
}

/** A stored value as it is shown and exported. */
export function typedValue({ isNumeric }: Attribute, value: string | null = null): string | number | null {
  return isNumeric && value !== null ? Number(value) : value;
}

const MOST_LISTED = 40;

/** The attribute that a user typed after `flag`. `alsoKnown` are the flag's other words, for the error. */
export function attributeNamed<Known extends Pick<Attribute, 'name' | 'header'>>(
  known: readonly Known[],
  typed: string,
  flag: string,
  alsoKnown: readonly string[] = [],
): Known {
  const found = known.find(({ name }) => name === foldAttribute(typed));
  if (found) return found;
  const headers = known.map(({ header }) => header);
  const nearest = didYouMean(typed, [...headers, ...alsoKnown]);
  const more = headers.length > MOST_LISTED ? ` and ${headers.length - MOST_LISTED} more` : '';
  const listed =
    headers.length > 0
      ? `The attributes are ${headers.slice(0, MOST_LISTED).join(', ')}${more}.`
      : "There are none. Attributes are a table's own columns, or the paths of JSON that --keep names.";
  const others = alsoKnown.length > 0 ? ` ${flag} also takes ${alsoKnown.join(', ')}.` : '';
  throw new UsageError(`${flag}: no attribute is named "${typed}".${nearest} ${listed}${others}`);
}
