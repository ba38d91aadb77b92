// Spark sends each batch of rows as an Arrow stream of its own.
import type { Data, Field, RecordBatch } from 'apache-arrow';
import { DataType, makeVector, tableFromIPC, util } from 'apache-arrow';
import { TweetgraphError } from '../../model/errors';
import { iso } from '../../model/time/iso';

export const batchesIn = (bytes: Uint8Array): RecordBatch[] => tableFromIPC(bytes).batches;

/** Counts become numbers, while an integer too long for one, such as a tweet's id, stays exact as text. */
function plain(value: unknown, type: DataType): unknown {
  if (DataType.isInterval(type) || DataType.isDuration(type) || DataType.isTime(type))
    throw new TweetgraphError('The query gives an interval or a time of day. Write CAST(… AS STRING) around it.');
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (DataType.isTimestamp(type)) return iso(Math.floor(value as number));
  if (DataType.isDate(type)) return iso(value as number).split('T')[0];
  if (DataType.isDecimal(type)) return Number(`${String(util.BN.decimal(value as Uint32Array))}e-${type.scale}`);
  if (DataType.isBinary(type)) return Buffer.from(value as Uint8Array).toString('hex');
  return value;
}

function objectsOf(data: Data, names: readonly string[]): Record<string, unknown>[] {
  const columns = data.children.map(valuesOf);
  return Array.from({ length: data.length }, (_unset, row) => {
    const object: Record<string, unknown> = {};
    for (let column = 0; column < names.length; column++) object[names[column]] = columns[column][row];
    return object;
  });
}

const namesOf = (fields: readonly Field[]): string[] => fields.map(({ name }) => name);

function readerOf(data: Data): (row: number) => unknown {
  const type = data.type;
  const offsets = data.valueOffsets as Int32Array | BigInt64Array;
  if (DataType.isUtf8(type) || DataType.isLargeUtf8(type)) {
    // Arrow's own decoder is slower, and drops a byte order mark at the start of a text.
    const { buffer, byteOffset, byteLength } = data.values as Uint8Array;
    const bytes = Buffer.from(buffer, byteOffset, byteLength);
    return (row) => bytes.toString('utf8', Number(offsets[row]), Number(offsets[row + 1]));
  }
  if (DataType.isList(type) || DataType.isMap(type)) {
    const items = valuesOf(data.children[0]);
    return (row) => items.slice(Number(offsets[row]), Number(offsets[row + 1]));
  }
  if (DataType.isStruct(type)) {
    const objects = objectsOf(data, namesOf(type.children));
    return (row) => objects[row];
  }
  const vector = makeVector(data);
  return (row) => plain(vector.get(row), type);
}

function valuesOf(data: Data): unknown[] {
  if (DataType.isNull(data.type)) return new Array<null>(data.length).fill(null);
  const read = readerOf(data);
  return Array.from({ length: data.length }, (_unset, row) => (data.getValid(row) ? read(row) : null));
}

export const columnsIn = (batch: RecordBatch): string[] => namesOf(batch.schema.fields);

/** A batch's rows as plain objects, with lists as arrays. */
export const rowsIn = <Shape>(batch: RecordBatch, names = columnsIn(batch)): Shape[] =>
  objectsOf(batch.data, names) as Shape[];

/** The columns of a batch, which must all be of type DOUBLE and hold no null. */
export function numbersIn(batch: RecordBatch): Record<string, Float64Array> {
  const columns = batch.data.children.map(({ values, length }) => (values as Float64Array).subarray(0, length));
  return Object.fromEntries(columnsIn(batch).map((name, place) => [name, columns[place]]));
}
