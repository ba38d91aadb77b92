import type { Interfaces } from '@oclif/core';
import { Flags } from '@oclif/core';
import { valueOfText } from '../../model/check-options';
import type { Option, OptionList, OptionsOf } from '../../model/option-list';
import { camelCase, kebabCase } from '../../model/option-list';
import { LIST } from './list';

type KebabCase<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${KebabCase<Rest>}`
  : Name;

/** oclif's flags for some options. */
export type FlagsOf<Options> = {
  [Name in keyof Required<Options> as KebabCase<Name>]: Interfaces.Flag<Options[Name]>;
};

type WithFlags<List> = { [Name in keyof List as List[Name] extends { summary: string } ? Name : never]: List[Name] };

function flagOf(option: Option): object {
  const { summary, description, group, letter, required, choices, unlisted = [] } = option;
  const shared = { summary, description, helpGroup: group, char: letter as Interfaces.AlphabetLowercase, required };
  if (option.type === 'boolean') return { ...Flags.boolean({ ...shared, allowNo: option.negatable ?? false }), option };
  const flag = Flags.custom({ parse: async (text) => valueOfText(option, text) })({
    ...shared,
    helpValue: option.value ?? choices?.join('|'),
    options: choices && [...choices, ...unlisted],
  });
  return { ...flag, ...(option.many && LIST), ...(option.keepsCommas && { delimiter: undefined }), option };
}

/** The flags of a list of options. */
export function flagsFor<const List extends OptionList>(
  list: List,
): WithFlags<List> extends infer Flagged extends OptionList ? FlagsOf<OptionsOf<Flagged>> : never {
  const flagged = Object.entries(list).filter(([, { summary }]) => summary !== undefined);
  return Object.fromEntries(flagged.map(([name, option]) => [kebabCase(name), flagOf(option)])) as never;
}

/** The options that some flags were made from. */
export function optionsBehind(flags: object): OptionList {
  const entries = Object.entries(flags as Record<string, { option?: Option }>);
  return Object.fromEntries(entries.flatMap(([name, { option }]) => (option ? [[camelCase(name), option]] : [])));
}

/** The same flags, for parsing. Their choices and `required` are there for the help: `checkOptions` enforces them. */
export function withoutOclifChecks<Flags extends object>(flags: Flags): Flags {
  const entries = Object.entries(flags as Record<string, { option?: Option }>);
  const unchecked = { options: undefined, required: false };
  return Object.fromEntries(
    entries.map(([name, flag]) => [name, flag.option ? { ...flag, ...unchecked } : flag]),
  ) as Flags;
}

/** Parsed flags under the names that the library uses. */
export const inCamelCase = (flags: object): Record<string, unknown> =>
  Object.fromEntries(Object.entries(flags).map(([name, value]) => [camelCase(name), value]));
