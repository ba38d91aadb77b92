import type { Interfaces } from '@oclif/core';
import { Command } from '@oclif/core';
import { columnsOf, filesArg } from './flags/source';
import { checkOptions } from '../model/check-options';
import { inCamelCase, optionsBehind, withoutOclifChecks } from './flags/from-options';
import { PRINT_OPTIONS } from '../session/options';
import { guardOutputs } from './guard-outputs';
import { formatOf } from './print-result';

type CamelCase<Name> = Name extends `${infer Head}-${infer Tail}` ? `${Head}${Capitalize<CamelCase<Tail>>}` : Name;

/** A command's flags under the names that the library uses. */
type Options<Flags> = { [Name in keyof Flags as CamelCase<Name>]: Flags[Name] } & {
  files: string[];
  columns?: Record<string, string>;
};

/** A command that takes any number of files. */
export abstract class FilesCommand extends Command {
  static override strict = false;
  static override args = filesArg;
  static override usage = '<%= command.id %> [FILES...] [FLAGS]';

  /** Parses and checks the flags, and refuses an output that would destroy an input. */
  protected async options<Flags extends Record<string, unknown>>(command: {
    flags: Interfaces.FlagInput<Flags>;
  }): Promise<Options<Flags>> {
    // oclif reads only a class's own statics, so the inherited ones are handed to it here.
    const { flags, argv } = await this.parse({
      flags: withoutOclifChecks(command.flags),
      args: this.ctor.args,
      strict: false,
    });
    const named = inCamelCase(flags);
    const list = optionsBehind(command.flags);
    checkOptions(list, named);
    const files = argv.map(String);
    // A command may take other arguments before its files, as `query` does.
    const firstFile = Object.keys(this.ctor.args).indexOf('files');
    await guardOutputs(list, { ...named, files: files.slice(firstFile) });
    // A name that gives no format is refused now, and not after the reading.
    if (list.format === PRINT_OPTIONS.format) formatOf(named);
    const columns = columnsOf((flags as { column?: string[] }).column);
    return { ...named, files, columns } as Options<Flags>;
  }
}
