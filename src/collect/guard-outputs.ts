import type { OptionList } from '../model/option-list';
import { OutputGuard } from '../session/output-guard';
import { WAREHOUSE_OPTION } from '../session/options';
import { storeNamed } from '../session/stores';
import type { CollectOptions } from './options';

/** The options of a collector that name files. */
const FILE_OPTIONS: OptionList = {
  trackFile: { type: 'text', reaches: 'input', summary: 'The keywords.' },
  topic: { type: 'text', many: true, reaches: 'input', summary: 'The topics.' },
  raw: { type: 'text', reaches: 'output', summary: 'The untouched records.' },
  parquet: WAREHOUSE_OPTION,
};

/** Refuses a `raw` file or a `parquet` folder that would destroy the store, a file that is read, or the other. */
export async function guardOutputs(source: string, options: CollectOptions): Promise<void> {
  const guard = new OutputGuard();
  guard.protectStore(storeNamed(options.db));
  if (source === '-') {
    const file = options.input ? (options.input as { path?: unknown }).path : '-';
    if (typeof file === 'string') await guard.protectInputs([file]);
  }
  guard.check(FILE_OPTIONS, options);
}
