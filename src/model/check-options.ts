// The one check of options, for the command line, the library and query strings.
import { UsageError } from './errors';
import type { Option, OptionList } from './option-list';
import { camelCase, shownName } from './option-list';
import { didYouMean } from './text/suggest';
import { eitherOf, grouped } from './text/wording';

const DECIMAL = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;

const isDate = (value: unknown): boolean => Object.prototype.toString.call(value) === '[object Date]';

function shownValue(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'a list';
  if (isDate(value)) return 'a Date';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

function isInRange(value: number, { min = -Infinity, above = -Infinity, max = Infinity }: Option): boolean {
  return value >= min && value > above && value <= max;
}

function isSecondForm(value: unknown, { or }: Option): boolean {
  if (or === 'date') return isDate(value);
  if (or === 'number') return typeof value === 'number';
  return or === 'numbers' && Array.isArray(value) && value.every((item) => typeof item === 'number');
}

function fits(value: unknown, option: Option): boolean {
  switch (option.type) {
    case 'text':
      return typeof value === 'string' || isSecondForm(value, option);
    case 'integer':
      // Infinity is how a program asks for no limit.
      return (Number.isSafeInteger(value) || value === Infinity) && isInRange(value as number, option);
    case 'number':
      return typeof value === 'number' && isInRange(value, option);
    case 'object':
      return typeof value === 'object' && value !== null && !Array.isArray(value);
    default:
      return typeof value === option.type;
  }
}

function rangeOf({ min, above, max }: Option): string {
  if (above !== undefined) return ` above ${above}${max === undefined ? '' : ` and at most ${grouped(max)}`}`;
  if (min === undefined) return max === undefined ? '' : `, ${grouped(max)} or less`;
  return max === undefined ? `, ${min} or more` : ` from ${min} to ${grouped(max)}`;
}

function expected(option: Option): string {
  const secondForms = { date: ' or a Date', number: ' or a number', numbers: ' or a list of numbers' };
  const wordings = {
    text: `text${option.or ? secondForms[option.or] : ''}${option.many ? ' or a list of texts' : ''}`,
    boolean: 'true or false',
    integer: `a whole number${rangeOf(option)}`,
    number: `a number${rangeOf(option)}`,
    function: 'a function',
    object: 'an object',
  };
  return wordings[option.type];
}

function checkValue(name: string, option: Option, value: unknown): void {
  const flag = shownName(name, option);
  const { choices, unlisted = [] } = option;
  if (choices && ![...choices, ...unlisted].some((choice) => choice === value)) {
    throw new UsageError(`${flag} cannot be ${shownValue(value)}. Choose ${eitherOf(choices)}.`);
  }
  if (!fits(value, option)) throw new UsageError(`${flag} must be ${expected(option)}, and not ${shownValue(value)}.`);
}

/** For an argument of the library that is no option, such as the file to write. */
export function checkText(what: string, value: unknown): void {
  if (typeof value !== 'string') throw new UsageError(`${what} must be text, and not ${shownValue(value)}.`);
}

export interface Checked<Options> {
  /** The options that the list knows and that have a value. */
  options: Options;
  /** One for each option that the list does not know. */
  warnings: string[];
}

/** Throws a `UsageError` for an option that is missing, or whose value cannot be right. */
export function checkOptions<Options = Record<string, unknown>>(list: OptionList, given: unknown): Checked<Options> {
  const all = given ?? {};
  if (typeof all !== 'object' || Array.isArray(all)) {
    throw new UsageError(`Options must be an object, as in { limit: 3 }, and not ${shownValue(all)}.`);
  }
  const options: Record<string, unknown> = {};
  for (const [name, option] of Object.entries(list)) {
    const value = (all as Record<string, unknown>)[name];
    // In a list, null could be meant as "the tweets that have none", so there it is refused and not passed over.
    if (value === undefined || (value === null && !option.many)) {
      if (option.required) throw new UsageError(`${shownName(name, option)} is required. ${option.summary ?? ''}`);
      continue;
    }
    const values: unknown[] = option.many && Array.isArray(value) ? value : [value];
    for (const one of values) checkValue(name, option, one);
    options[name] = value;
  }
  for (const [name, option] of Object.entries(list)) checkExclusion(name, option, options);
  const unknown = Object.entries(all).filter(([name, value]) => value !== undefined && !Object.hasOwn(list, name));
  const warnings = unknown.map(
    ([name]) => `There is no option "${name}" here, so it was ignored.${didYouMean(name, Object.keys(list))}`,
  );
  return { options: options as Options, warnings };
}

function checkExclusion(name: string, option: Option, options: Record<string, unknown>): void {
  const isSet = (one: string): boolean => (options[one] ?? false) !== false;
  if (option.excludes === undefined || !isSet(name) || !isSet(option.excludes)) return;
  throw new UsageError(`Give ${shownName(name, option)} or ${shownName(option.excludes, option)}, not both.`);
}

/** The value that some typed text stands for. Text that stands for none is left for `checkOptions` to refuse. */
export function valueOfText({ type }: Option, text: string): unknown {
  if (type === 'integer' || type === 'number') return DECIMAL.test(text.trim()) ? Number(text) : text;
  if (type !== 'boolean') return text;
  if (['', 'true', '1'].includes(text)) return true;
  return ['false', '0'].includes(text) ? false : text;
}

/**
 * Options from names and text, such as a query string's. Names are spelled as flags (`self-loops`, `no-retweets`) or in
 * camel case. A name that is no flag is refused, as on the command line.
 */
export function optionsFromText(list: OptionList, pairs: Iterable<[string, string]>): Record<string, unknown> {
  const flags = new Map(Object.entries(list).filter(([, { summary }]) => summary !== undefined));
  const options: Record<string, unknown> = {};
  for (const [typed, text] of pairs) {
    const isNegated = typed.startsWith('no-') && flags.get(camelCase(typed.slice(3)))?.negatable === true;
    const name = camelCase(isNegated ? typed.slice(3) : typed);
    const option = flags.get(name);
    if (!option) throw new UsageError(`There is no option "${typed}".${didYouMean(name, flags.keys())}`);
    if (option.many) {
      const values = (option.keepsCommas ? [text] : text.split(',')).map((one) => valueOfText(option, one.trim()));
      options[name] = [options[name] ?? [], values].flat();
      continue;
    }
    if (name in options) throw new UsageError(`${shownName(name, option)} takes one value, and was given twice.`);
    const value = valueOfText(option, text);
    options[name] = isNegated && typeof value === 'boolean' ? !value : value;
  }
  return checkOptions(list, options).options;
}
