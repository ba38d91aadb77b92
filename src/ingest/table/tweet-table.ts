import type { DateOrder } from '../../model/time/parse';
import { parseZone } from '../../model/time/parse-zone';
import { SECOND } from '../../model/time/units';
import { counted, excerpt, NothingToRead, RecordFault } from '../faults';
import { isPresent } from '../json/values';
import type { Chunk } from '../reading';
import type { Sink } from '../sink';
import { Spool } from '../spool';
import { openAccountTable } from './account-table';
import type { Choices, Mapping } from './choosing/choices';
import { chooseColumns, listOf } from './choosing/choose-columns';
import { explain } from './choosing/explain';
import { hasTweetMarks, isNumericId, isTime } from './column-checks';
import { COLUMN_NAMES, FIELDS } from './column-names';
import { idIn, isTweetLink, timeInId } from './id-cells';
import { OwnColumns } from './own-columns';
import { type Column, columnsNamed } from './profile';
import { RowFields } from './row-fields';
import { postIn, unreadableDegrees } from './row-to-post';
import { withTextRejoined } from './split-text';
import type { Row, RowReader, Table } from './table';
import { TimeReader, type Witness } from './time-reader';

const ROWS_IN_A_PART = 2000;
const PROFILE_NAMES = [
  'description',
  'bio',
  'followerscount',
  'friendscount',
  'statusescount',
  'publicmetricsfollowerscount',
];

/** Without text, only ids that are plainly tweets' make a table of tweets. */
function holdsTweets({ text, id, url, time, author, authorId, retweetOf }: Mapping, columns: Column[]): boolean {
  if (text ?? url) return true;
  if (retweetOf && time && (author ?? authorId)) return true;
  if (!id) return false;
  if (/tweet|status/.test(id.plain)) return true;
  if (columnsNamed(columns, PROFILE_NAMES).length > 0) return false;
  return id.mostly((value) => timeInId(idIn(value, false)) !== undefined) || !!(time && authorId && !author);
}

/** A column of notes or of full names may pass for the text, where its name does not say so and it has no tweet's marks. */
function mayHoldAccounts(choices: Choices): boolean {
  const { mapping, outerColumns } = choices;
  const { text, url, time } = mapping;
  const isNamed = text && (choices.isGiven('text') || columnsNamed([text], COLUMN_NAMES.text).length > 0);
  const isTextGuessed = text && !isNamed && !time && outerColumns.length > 2 && text.share(hasTweetMarks) === 0;
  const isProfileLink = url && !url.isEmpty && url.share(isTweetLink) === 0;
  return !holdsTweets(
    { ...mapping, text: isTextGuessed ? undefined : text, url: isProfileLink ? undefined : url },
    outerColumns,
  );
}

function refusal(table: Table, columns: Column[], sink: Sink): NothingToRead {
  const { cells = [] } = table.sample[0] ?? {};
  const found = table.hasHeader
    ? `is a table with the columns ${listOf(columns)}, and none holds tweets' text or ids`
    : `is in no known format. It has no header, and starts ${excerpt(cells.join(' '))}`;
  const column = table.hasHeader ? 'NAME' : columns.length === 1 ? '1' : 'NUMBER';
  return new NothingToRead(
    `${sink.file} ${found}. If it holds tweets, name their column with --column text=${column}.`,
  );
}

export function openTweetTable(table: Table, sink: Sink): RowReader {
  const choices = chooseColumns(table, sink);
  const { mapping, outerColumns: columns } = choices;
  const accounts = mayHoldAccounts(choices) ? openAccountTable(choices, sink) : undefined;
  if (accounts) return accounts;
  if (!holdsTweets(mapping, columns)) throw refusal(table, columns, sink);
  for (const doubt of choices.doubts) sink.warn(doubt);
  sink.format(columns.length === 1 && !mapping.text ? 'tweet ids' : table.format);
  sink.report.columns = Object.fromEntries(
    FIELDS.flatMap((field) => (mapping[field] ? [[field, mapping[field].name]] : [])),
  );
  const own = new OwnColumns(table, choices.unused, choices.columns, sink);
  sink.preview?.explain(explain(choices, own));
  return new TweetTable(table, choices, own, sink);
}

class TweetTable implements RowReader {
  private readonly mapping: Mapping;
  private readonly row: RowFields;
  private readonly times: TimeReader;
  /** How many cells a row needs to be of use. Writers often leave out the empty ones at its end. */
  private readonly leastWidth: number;
  private readonly hasNumericIds: boolean;
  /** An epoch column stands in for a zoneless one, and must give the same times as that one would. */
  private readonly dropsMilliseconds: boolean;
  /** Another table may list these tweets' hashtags. */
  private readonly awaitsHashtags: boolean;
  /** Rows with a date like 01/02/2024, seen before any row showed the file's order. */
  private readonly waiting = new Spool({ mostHeld: ROWS_IN_A_PART });
  private readonly firstOrder?: DateOrder;

  constructor(
    private readonly table: Table,
    choices: Choices,
    private readonly own: OwnColumns,
    private readonly sink: Sink,
  ) {
    const { mapping } = choices;
    this.mapping = mapping;
    this.row = new RowFields(choices, sink);
    const witnesses = table.sample.map(({ cells }) => this.witnessIn(cells)).filter(isPresent);
    const [zone, ...otherZones] = new Set(mapping.zone?.values);
    const statedOffset = zone && otherZones.length === 0 ? parseZone(zone, 0) : undefined;
    this.times = new TimeReader(sink, witnesses, statedOffset);
    this.firstOrder = this.times.order;
    this.awaitsHashtags =
      !mapping.text && !mapping.hashtags && mapping.time !== undefined && !mapping.retweetOf && !sink.preview;
    if (this.awaitsHashtags && sink.relations) sink.relations.offset ??= this.times.revealedOffset;
    const needed = [mapping.text, mapping.author, mapping.id, table.hasHeader ? mapping.time : undefined];
    this.leastWidth = 1 + Math.max(0, ...needed.map((column) => column?.index ?? 0));
    this.hasNumericIds = mapping.id !== undefined && mapping.id.mostly(isNumericId);
    const [firstTime] = columnsNamed(choices.columns, COLUMN_NAMES.time).filter((column) => column.mostly(isTime));
    this.dropsMilliseconds =
      firstTime !== undefined && firstTime !== mapping.time && (mapping.time?.mostly(isNumericId) ?? false);
    sink.onClose(() => this.waiting.dispose());
  }

  get isSteady(): boolean {
    return !this.awaitsHashtags && this.waiting.size === 0 && this.times.order === this.firstOrder;
  }

  read(row: Row): void {
    const cells = withTextRejoined(row.cells, this.table, this.mapping);
    const witness = this.witnessIn(cells);
    this.checkShape(cells);
    if (witness && !this.times.canRead(witness)) {
      return this.waiting.add(Math.floor(this.waiting.size / ROWS_IN_A_PART), JSON.stringify(row));
    }
    const time = witness && this.timeOf(witness);
    const fromId = time === undefined ? timeInId(this.row.tweetIdCell()) : undefined;
    const post = postIn(
      this.row,
      time ?? (fromId && fromId.slack > 0 && fromId.slack < SECOND ? fromId.at : undefined),
    );
    post.attributes = this.own.read(cells);
    const written = time === undefined ? this.row.writtenTime() : undefined;
    if (written !== undefined) this.sink.flaw('the time cannot be read', `as in ${excerpt(written)}`);
    const degrees = post.position ? undefined : unreadableDegrees(this.row);
    if (degrees !== undefined) this.sink.flaw('the position cannot be read', `as in ${excerpt(degrees)}`);
    const { relations } = this.sink;
    if (this.awaitsHashtags && relations && post.id !== undefined) relations.tweets.addTweet(post.id, post, this.sink);
    else this.sink.post(post);
  }

  *end(): Generator<Chunk> {
    for (const lines of this.waiting.parts()) {
      for (const line of lines) {
        const row = JSON.parse(line) as Row;
        this.sink.line = row.line;
        const witness = this.witnessIn(withTextRejoined(row.cells, this.table, this.mapping));
        if (witness && !this.times.canRead(witness)) throw this.times.ambiguity(this.row.writtenTime() ?? '', row.line);
        this.sink.guard(() => this.read(row));
      }
      yield* this.sink.drain();
    }
  }

  /** Loads a row, and gives what it says of its time. */
  private witnessIn(cells: string[]): Witness | undefined {
    this.row.load(cells);
    return this.row.witness();
  }

  private timeOf(witness: Witness): number | undefined {
    const time = this.times.read(witness);
    return time !== undefined && this.dropsMilliseconds ? time - (time % SECOND) : time;
  }

  private checkShape(cells: string[]): void {
    const width = this.table.names.length;
    const isTooWide = cells.length > width && cells.slice(width).some((cell) => cell.trim() !== '');
    if (!this.table.isSparse && (cells.length < this.leastWidth || isTooWide)) {
      throw new RecordFault(`the row has ${counted(cells.length, 'cell')} where ${width} are expected`);
    }
    // The tail of a broken row, or a total under the table, has words where the others have an id.
    const id = this.hasNumericIds ? this.row.values.id : undefined;
    if (id !== undefined && (cells.length < width || !this.row.values.text || /\s/.test(id)) && !isNumericId(id)) {
      throw new RecordFault('the row has something else in place of its id');
    }
  }
}
