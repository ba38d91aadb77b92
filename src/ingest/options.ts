import { UsageError } from '../model/errors';
import { zoneNamed } from '../model/time/zone';
import type { ReadOptions } from './reading';
import { COLUMN_NAMES, type Field, FIELDS } from './table/column-names';
import { plainName } from './table/table';

/** The field that `--column` means, by its own name or by any name that its column commonly has. */
export function fieldNamed(name: string): Field {
  const plain = plainName(name);
  const field =
    FIELDS.find((candidate) => plainName(candidate) === plain) ??
    FIELDS.find((candidate) => COLUMN_NAMES[candidate].includes(plain));
  if (!field) throw new UsageError(`--column knows no field "${name}". The fields are ${FIELDS.join(', ')}.`);
  return field;
}

const isEncoding = async (name: string): Promise<boolean> => (await import('iconv-lite')).encodingExists(name);

export async function checkReadOptions({ inputTz, dateOrder, encoding, columns = {} }: ReadOptions): Promise<void> {
  if (inputTz !== undefined) zoneNamed(inputTz, '--input-tz');
  if (dateOrder !== undefined && !/^(?:dmy|mdy)$/.test(dateOrder)) {
    throw new UsageError(`--date-order "${dateOrder}" is not an order. Give dmy (day first) or mdy (month first).`);
  }
  if (encoding !== undefined && !(await isEncoding(encoding))) {
    throw new UsageError(`--encoding "${encoding}" is not known. Give a name such as windows-1251 or shift_jis.`);
  }
  for (const [field, column] of Object.entries(columns)) {
    fieldNamed(field);
    if (!column) throw new UsageError(`--column ${field} names no column. Write it as --column ${field}=NAME.`);
  }
}
