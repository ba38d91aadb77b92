import type { DuckDBDataChunk, DuckDBResult } from '@duckdb/node-api';
import { ResultReturnType } from '@duckdb/node-api';

/** DuckDB's driver does not pass on the cause of a failure that comes after the first rows. */
export const STOPPED_PARTWAY = 'reading stopped before the last row';

/** The chunks of a streamed result. The driver ends one that fails as if it were whole, so this checks. */
export async function* everyChunk(result: DuckDBResult): AsyncGenerator<DuckDBDataChunk> {
  yield* result;
  if (result.returnType === ResultReturnType.INVALID) throw new Error(STOPPED_PARTWAY);
}
