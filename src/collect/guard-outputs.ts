import { OutputGuard } from '../session/output-guard';
import { storeNamed } from '../session/stores';
import type { CollectOptions } from './options';
import { COLLECT_OPTIONS } from './option-list';

/** Refuses a `raw` file or a `parquet` folder that would destroy the store, a file that is read, or the other. */
export async function guardOutputs(source: string, options: CollectOptions): Promise<void> {
  const guard = new OutputGuard();
  guard.protectStore(storeNamed(options.db));
  if (source === '-') {
    const file = options.input ? (options.input as { path?: unknown }).path : '-';
    if (typeof file === 'string') await guard.protectInputs([file]);
  }
  guard.check(COLLECT_OPTIONS, options);
}
