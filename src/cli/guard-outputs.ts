import type { OptionList } from '../model/option-list';
import { reachedBy } from '../model/option-list';
import { PRINT_OPTIONS } from '../session/options';
import { OutputGuard } from '../session/output-guard';
import { storeNamed } from '../session/stores';
import { placeOfStream, STANDARD_OUTPUT } from '../session/file-identity';

/** Refuses a command line whose outputs would destroy one of its inputs, or each other. */
export async function guardOutputs(
  flagOptions: OptionList,
  options: { files?: readonly string[]; db?: string; output?: string },
): Promise<void> {
  // `-o` is an output in every command, and without it the results go to standard output.
  const list = { output: PRINT_OPTIONS.output, ...flagOptions };
  const { files = [], db, output = '-' } = options;
  const guard = new OutputGuard();
  guard.protectStore(storeNamed(db));
  const writesFiles = reachedBy(list, options).some(({ reaches }) => reaches === 'output');
  if (writesFiles || placeOfStream(STANDARD_OUTPUT)) await guard.protectInputs(files);
  guard.check(list, { ...options, output });
}
