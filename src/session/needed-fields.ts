import type { RecordField } from '../model/records/fields';
import { STATED_FIELDS } from '../model/records/fields';

/** What is kept of files that are read to answer one question and then forgotten. */
export interface NeededFields {
  /** By default, all. */
  fields?: readonly RecordField[];
}

interface Reader<Options> {
  reads?: readonly RecordField[];
  derived?(options: Options): readonly RecordField[];
}

/** The fields that a question or a network needs with these options. */
export function fieldsNeededBy<Options>(reader: Reader<Options>, options: Options): RecordField[] {
  return [...(reader.reads ?? STATED_FIELDS), ...(reader.derived?.(options) ?? [])];
}
