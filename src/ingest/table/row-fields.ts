import type { Account } from '../../model/post';
import type { RecordField } from '../../model/records/fields';
import { parseTime } from '../../model/time/parse';
import { excerpt } from '../faults';
import { idOf, isPresent } from '../json/values';
import type { Sink } from '../sink';
import { retweetedHandleIn } from '../text/extract';
import { accountInObject, handleIn, isHandle, objectIn, valueOf } from './cells';
import type { Choices, Mapping } from './choosing/choices';
import { authorsInLinks } from './choosing/choose-author';
import { QUOTE, REFERENCE, REPLY, RETWEET } from './choosing/reference-names';
import { type Field, FIELDS } from './column-names';
import { type IdCell, idIn, idInUrl, isRoundedColumn, timeInId } from './id-cells';
import { accountsInCell, linksInCell } from './list-cells';
import { startsAsLiteral } from './literal';
import type { CellReader } from './profile';
import { isNobody } from './reference-cells';
import type { Witness } from './time-reader';

/** The columns that bear on no rank and no warning, and so are read only if what they go into is wanted. */
const READ_ONLY_FOR: Partial<Record<Field, RecordField>> = {
  name: 'profiles',
  location: 'profiles',
  followers: 'profiles',
  verified: 'profiles',
  likes: 'counters',
  retweets: 'counters',
  impressions: 'counters',
  urls: 'urls',
};

const REFERRING_FIELDS: Field[] = [
  ...[REPLY, RETWEET, QUOTE, REFERENCE].flatMap(({ fields }) => Object.values(fields)),
  'kind',
  'isRetweet',
];

type ForEachField<Value> = Record<Field, Value>;

const forEachField = <Value>(valueFor: (field: Field) => Value): ForEachField<Value> =>
  Object.fromEntries(FIELDS.map((field) => [field, valueFor(field)])) as ForEachField<Value>;

/** Gives the fields of whichever row of a table was loaded last. */
export class RowFields {
  /** Each field's value, or nothing if it is missing. */
  readonly values = forEachField<string | undefined>(() => undefined);
  /** The plain name of each field's column, if it has one. */
  readonly columnNames: ForEachField<string | undefined>;
  /** Some column says what a tweet replies to, retweets or quotes. */
  readonly hasReferences: boolean;
  /** The text is a long tweet's whole one, while the lists of entities cover only its start. */
  readonly isTextFuller: boolean;
  /** The table gives every retweet's original, so a leading `RT @x` alone does not make one. */
  readonly marksRetweets: boolean;
  /** The same for replies and a leading `@x`. */
  readonly marksReplies: boolean;
  /** The table lists tweets' web links, so a tweet with none listed has none. */
  readonly listsUrls: boolean;
  readonly linksNameAuthors: boolean;
  /** Its handles are addresses such as `ann.bsky.social`, which do not mention Twitter's `@ann`. */
  readonly isOtherPlatform: boolean;
  private cells: string[] = [];
  private readonly mapping: Mapping;
  private readonly readers: { field: Field; read: CellReader }[] = [];
  private readonly roundedColumns = new Map<Field, boolean>();
  private readonly warnedOfRounding = new Set<Field>();
  private readonly entityColumns: number[];

  constructor(
    private readonly choices: Choices,
    private readonly sink: Sink,
  ) {
    const { mapping, table, texts } = choices;
    this.mapping = mapping;
    for (const field of FIELDS) {
      const use = READ_ONLY_FOR[field];
      const isWanted = use === undefined || (sink.options.fields?.includes(use) ?? true);
      if (mapping[field] && isWanted) this.readers.push({ field, read: mapping[field].read });
    }
    this.columnNames = forEachField((field) => mapping[field]?.plain);
    this.hasReferences = REFERRING_FIELDS.some((field) => mapping[field]);
    this.isTextFuller = mapping.text?.plain.startsWith('extendedtweet') ?? false;
    const listsMentions = mapping.mentions?.plain.startsWith('entities');
    this.entityColumns = table.names.flatMap((name, index) =>
      listsMentions && name.startsWith('entities.') ? index : [],
    );
    const originals = mapping.retweetOf?.cells.filter((_, row) => retweetedHandleIn(texts[row] ?? '') !== undefined);
    const isMarked = originals && originals.filter(isPresent).length >= originals.length / 2;
    this.marksRetweets = isMarked === true && mapping.retweetOf?.plain !== 'retweetid';
    this.marksReplies = (mapping.repliedUser ?? mapping.repliedUserId) !== undefined;
    this.listsUrls = mapping.urls?.values.some((cell) => linksInCell(cell).length > 0) ?? false;
    this.linksNameAuthors = mapping.url !== undefined && (mapping.url.isEmpty || authorsInLinks(mapping).length > 0);
    this.isOtherPlatform = (mapping.author?.share((handle) => handle.endsWith('.bsky.social')) ?? 0) > 0.2;
  }

  load(cells: string[]): void {
    this.cells = cells;
    for (const { field, read } of this.readers) this.values[field] = read(cells);
  }

  /** Whether the row has any of the API's entities, and so lists all its mentions. */
  get hasEntities(): boolean {
    return this.entityColumns.some((index) => valueOf(this.cells[index]) !== undefined);
  }

  /** Whether the row gives nothing but an id, in a table whose other rows have text. */
  get hasOnlyId(): boolean {
    const { text, author, authorId, time, retweetOf, replyTo } = this.values;
    if ((text ?? author ?? authorId ?? time ?? retweetOf ?? replyTo) !== undefined) return false;
    return this.mapping.text !== undefined && !this.mapping.text.isEmpty;
  }

  /** A cell of text as the tweet had it. */
  textIn(value: string | undefined): string | undefined {
    return value && this.choices.textIn(value);
  }

  /** An id that can be trusted. A rounded one is dropped, with a warning. */
  id(field: Field): string | undefined {
    const { id, rounded } = this.idCell(field);
    if (rounded && !this.warnedOfRounding.has(field)) {
      this.warnedOfRounding.add(field);
      const effect = field === 'id' ? 'Tweets are told apart by author, time and text instead' : 'They were left out';
      this.sink.warn(
        `the ids in the column ${excerpt(this.mapping[field]?.name ?? '')} were rounded, as a spreadsheet does ` +
          `(${excerpt(this.values[field] ?? '')}). ${effect}. To keep them, export the file again with ids as text.`,
      );
    }
    return id;
  }

  /** The tweet's id: from its link, when the id column is missing, rounded or a row number. */
  tweetId(): string | undefined {
    return this.isLinkBetter() ? idInUrl(this.values.url) : this.id('id');
  }

  /** The id of the tweet that a cell refers to, by its id, by a link or as a whole object. */
  otherTweetId(field: Field): string | undefined {
    const value = this.values[field];
    if (value === undefined || isNobody(value)) return undefined;
    if (!startsAsLiteral(value)) return this.id(field);
    const tweet = objectIn(value);
    return idOf(tweet.id_str ?? tweet.id);
  }

  /** The accounts that the cells for a handle and an id name. Only a reply has more than one. */
  accounts(idField: Field, handleField: Field): Account[] {
    const written = this.values[handleField];
    const cell = written === undefined || isNobody(written) ? undefined : written;
    const id = this.otherTweetId(idField);
    if (cell === undefined) return id === undefined ? [] : [this.accountWithId(id)];
    if (isHandle(cell)) return [{ id: id ?? accountInObject(objectIn(cell))?.id, handle: handleIn(cell) }];
    const listed = /^[[@]/.test(cell) ? accountsInCell(cell) : [];
    return listed.length > 0 || id === undefined ? listed : [{ id }];
  }

  /** The time as written, with any clock and zone from columns of their own. */
  writtenTime(): string | undefined {
    const date = this.values.time;
    const clock = this.values.clock;
    if (date === undefined || clock === undefined) return date;
    const day = date.replace(/[T ]00:00(?::00(?:\.0+)?)?$/, '');
    return day.includes(':') || /^\d{9,}/.test(day) ? date : `${day} ${clock}`;
  }

  witness(): Witness | undefined {
    const time = parseTime(this.writtenTime() ?? '');
    if (!time) return undefined;
    const needsId = time.offset === undefined || time.dmy !== time.mdy || time.zoneName === 'CST';
    return [time, needsId ? timeInId(this.tweetIdCell()) : undefined];
  }

  tweetIdCell(): IdCell {
    return this.isLinkBetter() ? { id: idInUrl(this.values.url) } : this.idCell('id');
  }

  /** Where the authors' "ids" are handles, so are those of the accounts that they link to. */
  private accountWithId(id: string): Account {
    return /id$/.test(this.columnNames.author ?? '') ? { handle: id } : { id };
  }

  private isLinkBetter(): boolean {
    if (this.columnNames.url === undefined) return false;
    const cell = this.idCell('id');
    if (cell.id !== undefined && timeInId(cell)) return false;
    const linked = idInUrl(this.values.url);
    // A link that disagrees with what is left of the id leads to some other tweet.
    if (cell.rounded) return Math.abs(Number(linked) - cell.rounded[0]) <= cell.rounded[1];
    return linked !== undefined;
  }

  private idCell(field: Field): IdCell {
    const value = this.values[field];
    if (value === undefined) return {};
    let isRounded = this.roundedColumns.get(field);
    if (isRounded === undefined) {
      isRounded = isRoundedColumn(this.mapping[field]?.values ?? []);
      this.roundedColumns.set(field, isRounded);
    }
    return idIn(value, isRounded);
  }
}
