// A part holds what some records stated, as flat tables of delimited text. It knows nothing of any other part, so
// threads write parts side by side, hand them on at no cost, and DuckDB reads them in bulk.
import { ByteBlock } from '../text/byte-block';
import type { RecordField } from './fields';
import { tweetColumnsOf } from './fields';
import type { Batch, HandleRecord, Part, PartTable } from './records';
import { collectedIn, isHandleRef } from './records';

/** Control characters part the cells of a row, the items of a list and the properties of an item. Nothing is quoted. */
export const SEPARATORS = { row: '\n', cell: '\x1c', item: '\x1d', property: '\x1e' };
const ESCAPE = '\x1b';
/** How text spells what it may not hold as it is. An empty cell is a missing value. `ESCAPE` itself is undone last. */
export const SPELLINGS = new Map(
  ['', '\r', ...Object.values(SEPARATORS), ESCAPE].map((text, place) => [text, `${ESCAPE}${place}`]),
);
const RESERVED = new RegExp(`[${[...SPELLINGS.keys()].join('')}]|^$`, 'g');

/** The properties of the items in each list of objects. */
export const ITEM_PROPERTIES: Record<string, readonly string[] | undefined> = {
  links: ['user', 'kind'],
  urls: ['url', 'domain'],
  attributes: ['name', 'value', 'below'],
};

/** The columns of a part's tables. A row of tweets starts with the number of the input that it came from. */
export const partColumnsOf = (fields: readonly RecordField[]): Record<PartTable, readonly string[]> => ({
  tweets: ['source', ...tweetColumnsOf(fields)],
  handles: ['rank', 'handle', 'folded', 'user'],
  profiles: ['rank', 'user', 'name', 'location', 'followers', 'verified'],
  attributeNames: ['name', 'header', 'isNumeric', 'ofTweets', 'ofAccounts'],
  accountAttributes: ['user', 'name', 'value'],
});

const ROW = SEPARATORS.row.charCodeAt(0);
const CELL = SEPARATORS.cell.charCodeAt(0);
const ITEM = SEPARATORS.item.charCodeAt(0);
const PROPERTY = SEPARATORS.property.charCodeAt(0);
const TRUE = '1'.charCodeAt(0);
const FALSE = '0'.charCodeAt(0);

type Scalar = string | number | boolean | undefined;
type Item = string | Record<string, Scalar>;

const spelled = (reserved: string): string => SPELLINGS.get(reserved) ?? reserved;

function writeScalar(block: ByteBlock, value: Scalar): void {
  if (typeof value === 'string') {
    if (value === '' || !block.printable(value)) block.text(value.replace(RESERVED, spelled));
  } else if (typeof value === 'number') block.number(value);
  else if (typeof value === 'boolean') block.byte(value ? TRUE : FALSE);
}

function writeList(block: ByteBlock, items: readonly Item[], properties: readonly string[] = []): void {
  for (let place = 0; place < items.length; place++) {
    if (place > 0) block.byte(ITEM);
    const item = items[place];
    if (typeof item === 'string') writeScalar(block, item);
    else {
      writeScalar(block, item[properties[0]]);
      for (let next = 1; next < properties.length; next++) {
        block.byte(PROPERTY);
        writeScalar(block, item[properties[next]]);
      }
    }
  }
}

function writeRow(block: ByteBlock, record: object, columns: readonly string[]): void {
  for (let place = 0; place < columns.length; place++) {
    if (place > 0) block.byte(CELL);
    const value = (record as Record<string, Scalar | Item[]>)[columns[place]];
    if (typeof value === 'object') writeList(block, value, ITEM_PROPERTIES[columns[place]]);
    else writeScalar(block, value);
  }
  block.byte(ROW);
}

/** Handles are a part's commonest rows. What follows from one in ASCII is left out: its lower case, and `@` with that. */
function writeHandle(block: ByteBlock, { rank, user, handle, folded }: HandleRecord): void {
  block.number(rank);
  block.byte(CELL);
  const isPlain = handle !== '' && block.printable(handle);
  if (!isPlain) writeScalar(block, handle);
  block.byte(CELL);
  if (!isPlain) writeScalar(block, folded);
  block.byte(CELL);
  if (!isHandleRef(user)) writeScalar(block, user);
  block.byte(ROW);
}

const forEachTable = <Value>(valueFor: (table: PartTable) => Value): Record<PartTable, Value> => ({
  tweets: valueFor('tweets'),
  handles: valueFor('handles'),
  profiles: valueFor('profiles'),
  attributeNames: valueFor('attributeNames'),
  accountAttributes: valueFor('accountAttributes'),
});

/** Gathers the records of batches into parts. */
export class PartWriter {
  private readonly blocks = forEachTable(() => new ByteBlock());
  private readonly columns: Record<PartTable, readonly string[]>;
  private collected = 0;

  constructor(fields: readonly RecordField[]) {
    this.columns = { ...partColumnsOf(fields), tweets: tweetColumnsOf(fields) };
  }

  add(batch: Batch): void {
    const { blocks, columns } = this;
    for (const tweet of batch.tweets) {
      blocks.tweets.number(batch.source);
      blocks.tweets.byte(CELL);
      writeRow(blocks.tweets, tweet, columns.tweets);
    }
    for (const handle of batch.handles) writeHandle(blocks.handles, handle);
    for (const table of ['profiles', 'attributeNames', 'accountAttributes'] as const) {
      for (const record of batch[table] ?? []) writeRow(blocks[table], record, columns[table]);
    }
    this.collected += collectedIn(batch);
  }

  /** All that was added since the last part. */
  take(): Part {
    const tables = forEachTable((table) => this.blocks[table].take());
    const part = { tables, collected: this.collected };
    this.collected = 0;
    return part;
  }
}
