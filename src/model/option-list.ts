// Options as plain data. The flags, the checks, the reading of query strings and the output guard all follow from it.
import type { Several } from './options';

export interface Option {
  type: 'text' | 'boolean' | 'integer' | 'number' | 'function' | 'object';
  /** A second form that the library takes for an option of type `text`. */
  or?: 'date' | 'number' | 'numbers';
  /** It takes a list, or one value. The flag takes commas, and may be repeated. */
  many?: boolean;
  /** Its values may hold commas, so only repeating the flag gives several. */
  keepsCommas?: boolean;
  choices?: readonly string[];
  /** Choices that work, but that the help does not show. */
  unlisted?: readonly string[];
  min?: number;
  /** A bound that is itself too low. */
  above?: number;
  max?: number;
  required?: boolean;
  /** Another option, which cannot be given with this one. */
  excludes?: string;
  /** What it reaches outside the open tweets: a file or folder that is read or written, a store, or a remote service. */
  reaches?: 'input' | 'output' | 'store' | 'service';
  /** Values that reach nothing, because they name something that is shipped, as in `--set risk`. */
  builtIn?: readonly string[];
  /** For an output that is a folder: the names in it that are replaced, given all the options. */
  replacesInFolder?(options: { format?: unknown }): RegExp | undefined;

  /** The flag's help. An option without it has no flag, and is for the library alone. */
  summary?: string;
  description?: string;
  /** What stands for the value in the help, as in `FILE`. By default, the choices. */
  value?: string;
  /** The heading above the flag in the help. */
  group?: string;
  /** The flag's one-letter form. */
  letter?: string;
  /** A boolean flag that also has the form `--no-name`. */
  negatable?: boolean;
}

/** Options by their names in camel case. Given an interface, it must describe every field. */
export type OptionList<Options = Record<string, unknown>> = { readonly [Name in keyof Options]-?: Option };

interface ValueTypes {
  text: string;
  boolean: boolean;
  integer: number;
  number: number;
  function: unknown;
  object: unknown;
}

type OneValue<Described extends Option> = Described extends { choices: readonly (infer Choice)[] }
  ? Choice | (Described extends { unlisted: readonly (infer Unlisted)[] } ? Unlisted : never)
  : ValueTypes[Described['type']] | (Described extends { or: 'number' } ? number : never);

type Value<Described extends Option> = Described extends { many: true }
  ? Several<OneValue<Described>>
  : OneValue<Described>;

/** The type of the options in a list that is declared `as const`. */
export type OptionsOf<List extends OptionList> = {
  -readonly [Name in keyof List as List[Name] extends { required: true } ? Name : never]: Value<List[Name]>;
} & {
  -readonly [Name in keyof List as List[Name] extends { required: true } ? never : Name]?: Value<List[Name]>;
};

/** `minWeight` as `min-weight`. */
export const kebabCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** `min-weight` as `minWeight`. */
export const camelCase = (name: string): string =>
  name.replace(/-(\w)/g, (_dash, letter: string) => letter.toUpperCase());

/** How messages name an option. */
export const shownName = (name: string, option: Option): string =>
  option.summary === undefined ? name : `--${kebabCase(name)}`;

/** A value that names a file, a store or a remote service. */
export interface Reach {
  name: string;
  /** The option, as messages name it. */
  flag: string;
  reaches: NonNullable<Option['reaches']>;
  value: string;
}

/** Everything outside the open tweets that some options name. */
export function reachedBy(list: OptionList, options: object): Reach[] {
  const reached: Reach[] = [];
  for (const [name, given] of Object.entries(options) as [string, unknown][]) {
    const option = Object.hasOwn(list, name) ? list[name] : undefined;
    if (option?.reaches === undefined || (given ?? false) === false) continue;
    for (const value of [given].flat().map(String)) {
      if (option.builtIn?.includes(value.toLowerCase())) continue;
      reached.push({ name, flag: shownName(name, option), reaches: option.reaches, value });
    }
  }
  return reached;
}
