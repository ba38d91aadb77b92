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

/**
 * A number, in a pattern that JavaScript, RE2 and Java read alike. Ids and codes such as `007` do not match, since as
 * numbers they would lose digits.
 */
export const NUMBER_PATTERN = '^[-+]?((0|[1-9][0-9]{0,14})([.][0-9]+)?|[.][0-9]+)([eE][-+]?[0-9]{1,2})?$';
const NUMBER = new RegExp(NUMBER_PATTERN);

export const isNumber = (value: string): boolean => NUMBER.test(value);

/** A stored value as it is shown and exported. */
export const typedValue = ({ isNumeric }: Attribute, value: string): string | number =>
  isNumeric ? Number(value) : value;

const MOST_LISTED = 40;

/** The attribute that a user typed after `flag`. `alsoKnown` are the flag's other words, for the error. */
export function attributeNamed(
  known: readonly Attribute[],
  typed: string,
  flag: string,
  alsoKnown: readonly string[] = [],
): Attribute {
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
