// A short cut from the bytes of a CSV file to the mention network's columns. It takes only plain rows, about which
// no rule has anything to decide, and gives exactly what `postIn`, `connect` and `toBatch` would make of them.
import { LINK_KINDS } from '../../../../graph-schema/link-kinds';
import { EMPTY_HASH, endValue, feed, feedBytes, feedTime, feedUnit, hash } from '../../../model/records/rank-hash';
import { hashedAccountRank, hashedContentRank } from '../../../model/records/ranks';
import type { MentionColumns } from '../../../model/records/records';
import { SPACE } from '../../bytes/ascii';
import { valueOf } from '../cells';
import { bytesMatching, DIGIT, endOfRun, WORD } from './byte-sets';
import { NOT_PLAIN, PlainCells } from './cells';
import { ColumnWriter } from './column-writer';
import type { PlainLayout } from './plain-layout';
import { PlainText } from './text';
import { Words } from './words';

const AT_SIGN = '@'.charCodeAt(0);
const ZERO = '0'.charCodeAt(0);
const KIND = Object.fromEntries(LINK_KINDS.map((kind, place) => [kind, place]));
const RETWEET_START = Buffer.from('RT @');
/** Far below the limits for a row and for a text. */
const LONGEST_ROW = 20_000;
const LANGUAGE = bytesMatching(/[a-z-]/);
const PRINTABLE = bytesMatching(/[ !#-~]/);
/** Every word for a missing value starts with one of these. */
const MAY_START_MISSING = bytesMatching(/[Nnu]/);
/** What `contentRank` hashes for the three tweets that a plain one does not refer to. */
const NO_REFERENCES = ' undefined undefined undefined ';

export class PlainRows {
  /** How many lines and rows were read since the caller last set them. */
  lines = 0;
  count = 0;
  private readonly cells: PlainCells;
  private readonly text = new PlainText();
  private readonly author = new Words();
  private readonly columns = new ColumnWriter();
  private bytes: Buffer = Buffer.alloc(0);
  /** The same bytes with a character for each, from which short strings are quick to cut. */
  private characters = '';

  constructor(
    private readonly layout: PlainLayout,
    delimiter: number,
  ) {
    this.cells = new PlainCells(delimiter, layout.width);
  }

  /** The bytes must be valid UTF-8, and end with a line feed. */
  open(bytes: Buffer): void {
    this.bytes = bytes;
    this.characters = bytes.toString('latin1');
  }

  /** Reads on for as long as the rows are plain, and gives where it stopped. */
  readFrom(start: number): number {
    let at = start;
    while (at < this.bytes.length) {
      const next = this.cells.find(this.bytes, at);
      if (next === NOT_PLAIN || next - at > LONGEST_ROW || !this.readRow()) break;
      this.lines += this.cells.lines;
      this.count++;
      at = next;
    }
    return at;
  }

  take(): MentionColumns {
    return this.columns.take();
  }

  private readRow(): boolean {
    const { layout, cells, bytes, text, author } = this;
    for (const cell of layout.mustBeEmpty) if (!cells.isEmpty(cell)) return false;
    const authorId = this.ifFilled(layout.authorId);
    const lang = this.ifFilled(layout.lang);
    if (!this.isId(layout.id) || (authorId !== undefined && !this.isId(authorId))) return false;
    if (!this.isWordOf(WORD, layout.author) || (lang !== undefined && !this.isWordOf(LANGUAGE, lang))) return false;
    author.clear();
    if (!author.add(bytes, cells.starts[layout.author], cells.ends[layout.author])) return false;
    if (!text.read(bytes, cells.starts[layout.text], cells.ends[layout.text])) return false;
    const firstKind = this.firstKind();
    if (firstKind === undefined || !this.isAllOf(PRINTABLE, layout.time)) return false;
    const time = layout.timeOf(this.stringAt(layout.id), this.stringAt(layout.time));
    if (time === undefined) return false;
    this.write(Math.round(time), firstKind, authorId, lang);
    return true;
  }

  /** The kind of the link to the first handle in the text. Nothing if the text's start leaves that in doubt. */
  private firstKind(): number | undefined {
    const { bytes, layout } = this;
    const start = this.cells.starts[layout.text];
    if (bytes[start] === AT_SIGN) return layout.marksReplies ? KIND.mention : KIND.reply;
    const startsWithRt = bytes[start] === RETWEET_START[0] && bytes[start + 1] === RETWEET_START[1];
    if (!startsWithRt || WORD[bytes[start + 2]] === 1) return KIND.mention;
    if (bytes[start + 2] !== SPACE || bytes[start + 3] !== AT_SIGN) return undefined;
    return layout.marksRetweets ? KIND.mention : KIND.retweet;
  }

  private write(time: number, firstKind: number, authorId: number | undefined, lang: number | undefined): void {
    const { bytes, columns, layout, text } = this;
    const { starts, ends } = this.cells;
    const { handles, hashtags } = text;
    let state = this.hashOfUser(endValue(text.hash), this.author, 0, authorId);
    state = feed(feedTime(endValue(state), time), NO_REFERENCES);
    state = endValue(lang === undefined ? feed(state, 'undefined') : feedBytes(state, bytes, starts[lang], ends[lang]));
    for (let place = 0; place < hashtags.distinct; place++) state = hashtags.hash(state, hashtags.sorted[place]);

    const firstUser = this.writeUser(this.author, 0, time, true, authorId) + 1;
    const isRetweet = firstKind === KIND.retweet;
    for (let word = 0; word < handles.count; word++) {
      // The retweeted account is named once, with the spelling that follows `RT`.
      const spelled = isRetweet && handles.compare(word, 0) === 0 ? 0 : word;
      this.writeUser(handles, spelled, time, false, undefined);
    }
    for (let place = 0; place < handles.distinct; place++) {
      const word = handles.sorted[place];
      const kind = word === 0 ? firstKind : isRetweet ? KIND.relayed : KIND.mention;
      columns.linkUsers.push(firstUser + word);
      columns.linkKinds.push(kind);
      state = hash(handles.hash(feedUnit(state, AT_SIGN), word), LINK_KINDS[kind]);
    }

    const fullness = {
      hasTime: true,
      hasAuthor: true,
      hasAuthorId: authorId !== undefined,
      hasLanguage: lang !== undefined,
      textLength: text.length,
      isTextWhole: !text.hasEllipsis,
      items: hashtags.distinct + handles.distinct,
    };
    columns.ids.push(bytes, starts[layout.id], ends[layout.id]);
    columns.ranks.push(hashedContentRank(fullness, state));
    columns.times.push(time);
    columns.authors.push(firstUser - 1);
    columns.linkEnds.push(columns.linkUsers.length);
  }

  /** Notes an account with its handle, and gives its place among the users. `id` is the cell of its id, if any. */
  private writeUser(words: Words, word: number, time: number, isAuthor: boolean, id: number | undefined): number {
    const { bytes, cells, columns } = this;
    const start = words.starts[word];
    const end = start + words.lengthOf(word);
    const state = feedBytes(this.hashOfUser(EMPTY_HASH, words, word, id), bytes, start, end);
    columns.spellings.push(bytes, start, end);
    columns.handleRanks.push(hashedAccountRank(isAuthor, time, endValue(state)));
    return id === undefined
      ? columns.users.push(words.folded, words.bounds[word], words.bounds[word + 1], AT_SIGN)
      : columns.users.push(bytes, cells.starts[id], cells.ends[id]);
  }

  /** Feeds a hash the reference to an account: its id, or else `@` and its handle in lower case. */
  private hashOfUser(state: number, words: Words, word: number, id: number | undefined): number {
    if (id !== undefined) return feedBytes(state, this.bytes, this.cells.starts[id], this.cells.ends[id]);
    return feedBytes(feedUnit(state, AT_SIGN), words.folded, words.bounds[word], words.bounds[word + 1]);
  }

  private ifFilled(cell: number | undefined): number | undefined {
    return cell === undefined || this.cells.isEmpty(cell) ? undefined : cell;
  }

  private isAllOf(set: Uint8Array, cell: number): boolean {
    const { starts, ends } = this.cells;
    return starts[cell] < ends[cell] && endOfRun(set, this.bytes, starts[cell], ends[cell]) === ends[cell];
  }

  private isId(cell: number): boolean {
    return this.isAllOf(DIGIT, cell) && this.bytes[this.cells.starts[cell]] !== ZERO;
  }

  private isWordOf(set: Uint8Array, cell: number): boolean {
    const mayBeMissing = MAY_START_MISSING[this.bytes[this.cells.starts[cell]]] === 1;
    return this.isAllOf(set, cell) && (!mayBeMissing || valueOf(this.stringAt(cell)) !== undefined);
  }

  private stringAt(cell: number): string {
    return this.characters.slice(this.cells.starts[cell], this.cells.ends[cell]);
  }
}
