import { UsageError } from '../model/errors';
import { zoneNamed } from '../model/time/zone';
import { EDGE_FIELDS } from './networks/edge-names';
import type { ReadOptions } from './reading';
import { COLUMN_NAMES, type Field, FIELDS } from './table/column-names';
import { plainName } from './table/table';

/** The field that `--column` means, by its own name or by any name that its column commonly has. */
export function fieldNamed(name: string): Field {
  const plain = plainName(name);
  const field =
    FIELDS.find((candidate) => plainName(candidate) === plain) ??
    FIELDS.find((candidate) => COLUMN_NAMES[candidate].includes(plain));
  if (!field)
    throw new UsageError(
      `--column knows no field "${name}". The fields are ${FIELDS.join(', ')} and, in an edge list, ${EDGE_FIELDS.join(', ')}.`,
    );
  return field;
}

const isEncoding = async (name: string): Promise<boolean> => (await import('iconv-lite')).encodingExists(name);

export async function checkReadOptions(options: ReadOptions): Promise<void> {
  const { inputTz, encoding, postedBy, columns = {} } = options;
  if (postedBy !== undefined && !/^@?\w[\w.@-]*$/.test(postedBy)) {
    throw new UsageError(`--posted-by "${postedBy}" is not a handle. Give one account's, as in --posted-by NASA.`);
  }
  if (inputTz !== undefined) zoneNamed(inputTz, '--input-tz');
  if (encoding !== undefined && !(await isEncoding(encoding))) {
    throw new UsageError(`--encoding "${encoding}" is not known. Give a name such as windows-1251 or shift_jis.`);
  }
  if ('source' in columns !== 'target' in columns) {
    throw new UsageError('An edge has two ends. Give both --column source=NAME and --column target=NAME.');
  }
  for (const [field, column] of Object.entries(columns)) {
    if (!EDGE_FIELDS.includes(field)) fieldNamed(field);
    if (!column) throw new UsageError(`--column ${field} names no column. Write it as --column ${field}=NAME.`);
  }
}
