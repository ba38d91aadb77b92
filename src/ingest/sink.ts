import { TweetgraphError } from '../model/errors';
import type { StartPool } from './blocks/block';
import { unnamedLinksOf } from './connect';
import { counted, NothingToRead, RecordFault } from './faults';
import type { Game, Team } from '../model/fixture';
import type { Account, Post } from '../model/post';
import type { Preview } from './preview';
import type { Chunk, InputReport, ReaderOptions } from './reading';
import type { RowReader, Table } from './table/table';

const CHUNK_SIZE = 2000;
const LINES_LISTED = 20;
const REASONS_LISTED = 20;

interface Tally {
  count: number;
  lines: number[];
  warningIndex: number;
}

/** The tables of a relational dump, which are joined once every input has been read. */
export interface RelationalDump {
  /** The zone that the tweets' ids reveal, which the games' times share. */
  offset?: number;
  readonly tweets: { addTweet(id: string, post: Post, sink: Sink): void };
  /** Gives a reader if the table is one of those around the tweets. */
  open(table: Table, sink: Sink): RowReader | undefined;
}

/** Where a reader puts what it finds in one input. It keeps the account of every record. */
export class Sink {
  readonly report: InputReport;
  /** Where the record now being read starts. */
  line = 1;
  unit: 'line' | 'row' = 'line';
  /** The bytes ended early, so the last record may be incomplete however whole it looks. */
  isCutShort = false;
  /** Offers other threads to read a large input. */
  startPool?: StartPool;
  /** The input's bytes on disk, if they are known. */
  size?: number;
  /** Set when only the first records are wanted, to show how the input is read. */
  preview?: Preview;
  /** Records arrive over time, so none should wait for the next. */
  isLive = false;
  /** The input has its use without any tweets, as a list of deletions has. */
  isUseful = false;
  /** Retweets, replies and quotes of tweets whose author the record does not give. */
  unnamedLinks = 0;
  /** Why a part of the input was passed over, should the rest give nothing either. */
  refusal?: NothingToRead;

  private posts: Post[] = [];
  private accounts: Account[] = [];
  private teams: Team[] = [];
  private games: Game[] = [];
  private readonly formats = new Set<string>();
  private readonly tallies = new Map<string, Tally>();
  private readonly nonTweets = new Map<string, number>();
  private readonly releases: (() => void)[] = [];
  private firstSkip?: string;

  constructor(
    readonly file: string,
    readonly options: ReaderOptions = {},
    /** Shared by all the inputs of one reading. */
    readonly relations?: RelationalDump,
  ) {
    this.report = { file, format: 'unknown', posts: 0, fixtures: 0, notices: 0, skipped: 0, warnings: [] };
  }

  format(name: string): void {
    if (this.formats.has(name)) return;
    this.formats.add(name);
    this.report.format = [...this.formats].join(', ');
  }

  post(post: Post): void {
    const { postedBy } = this.options;
    if (postedBy !== undefined && post.collected) post.author ??= { handle: postedBy.replace(/^@/, '') };
    this.posts.push(post);
    if (post.collected) this.report.posts++;
    else if (post.deleted) this.isUseful = true;
    if (post.collected) this.unnamedLinks += unnamedLinksOf(post);
    this.preview?.see(post);
  }

  account(account: Account): void {
    this.accounts.push(account);
  }

  /** Notes a column or a path that `--keep` may name. */
  offer(header: string): void {
    this.report.keepable ??= [];
    if (!this.report.keepable.includes(header)) this.report.keepable.push(header);
  }

  team(team: Team): void {
    this.teams.push(team);
    this.report.fixtures++;
  }

  game(game: Game): void {
    this.games.push(game);
    this.report.fixtures++;
  }

  /** Counts a record that is no tweet and no fault. `noun` says what it is, should the file hold nothing else. */
  notice(noun: string): void {
    this.report.notices++;
    this.nonTweets.set(noun, (this.nonTweets.get(noun) ?? 0) + 1);
  }

  skip(reason: string, line = this.line): void {
    this.refuseIfStrict(reason, line);
    this.report.skipped++;
    this.firstSkip ??= `${this.unit} ${line}: ${reason}`;
    const listed = this.tallies.has(reason) || this.tallies.size < REASONS_LISTED ? reason : 'various faults';
    this.tally(listed, line, (count, where) => `skipped ${counted(count, 'record')} (${where}): ${listed}.`);
  }

  /** For records whose lines are no longer known. */
  skipMany(count: number, reason: string): void {
    const sentence = `${counted(count, 'record')}: ${reason}.`;
    if (this.options.strict) throw new TweetgraphError(`${this.file} has ${sentence} Drop --strict to read on.`);
    this.report.skipped += count;
    this.report.fixtures -= count;
    this.warn(`skipped ${sentence}`);
  }

  /** Reports a record that is kept without one of its values. The first `detail` stands for all of a `kind`. */
  flaw(kind: string, detail: string, line = this.line): void {
    this.refuseIfStrict(`${kind}, ${detail}`, line);
    const known = this.tallies.get(kind);
    const first = known ? this.report.warnings[known.warningIndex].split(`${kind}, `).at(-1) : `${detail}.`;
    this.tally(kind, line, (count, where) => `kept ${counted(count, 'record')} (${where}) though ${kind}, ${first}`);
  }

  /** Adds a warning about the whole input, once. */
  warn(sentence: string): void {
    const warning = `${this.file}: ${sentence}`;
    if (!this.report.warnings.includes(warning)) this.report.warnings.push(warning);
  }

  /** Runs the reading of one record, and skips the record if it turns out to be faulty. */
  guard(read: () => void): void {
    try {
      read();
    } catch (error) {
      if (!(error instanceof RecordFault)) throw error;
      this.skip(error.message);
    }
  }

  /** Notes that the bytes stop before their end, as in a truncated gzip file. */
  cutShort(reason: string): void {
    if (this.options.strict) throw new TweetgraphError(`${this.file}: ${reason}. Drop --strict to read what is there.`);
    this.isCutShort = true;
    this.warn(`${reason}. The records before that point were read.`);
  }

  /** Hands over all that was found since the last call. */
  take(): Required<Omit<Chunk, 'part'>> {
    const { report, posts, accounts, teams, games } = this;
    this.posts = [];
    this.accounts = [];
    this.teams = [];
    this.games = [];
    return { report, posts, accounts, teams, games };
  }

  /** The same, in chunks of a bounded size. */
  *drain(): Generator<Chunk> {
    const { report, posts, accounts, teams, games } = this.take();
    for (let at = 0; at < accounts.length; at += CHUNK_SIZE) {
      yield { report, posts: [], accounts: accounts.slice(at, at + CHUNK_SIZE) };
    }
    for (let at = 0; at < Math.max(teams.length, games.length); at += CHUNK_SIZE) {
      yield { report, posts: [], teams: teams.slice(at, at + CHUNK_SIZE), games: games.slice(at, at + CHUNK_SIZE) };
    }
    for (let at = 0; at < posts.length; at += CHUNK_SIZE) yield { report, posts: posts.slice(at, at + CHUNK_SIZE) };
  }

  /** Fails, saying what was found, if the finished input gave nothing. */
  requireContent(): void {
    const { posts, fixtures, accounts = 0, skipped } = this.report;
    if (posts > 0 || fixtures > 0 || accounts > 0 || this.isUseful) return;
    if (this.refusal) throw this.refusal;
    const found = [...this.nonTweets].map(([noun, count]) => counted(count, noun));
    if (skipped > 0) found.push(`${counted(skipped, 'unreadable record')} (${this.firstSkip})`);
    const contents = found.length > 0 ? `only ${found.join(' and ')}` : 'nor any other records';
    const advice = this.isCutShort ? 'It is cut off: get a whole copy' : 'Give a file of tweets';
    throw new NothingToRead(`${this.file} holds no tweets, ${contents}. ${advice}.`);
  }

  /** Says, once the input is finished, how many links the mention network lacks. */
  warnOfUnnamedLinks(): void {
    if (this.unnamedLinks === 0) return;
    this.warn(
      `left out of the mention network: ${counted(this.unnamedLinks, 'link')} to accounts that the file does not name. ` +
        'It gives the tweet that was retweeted, replied to or quoted, but not its author.',
    );
  }

  /** Has something released when the reading ends, however it ends. */
  onClose(release: () => void): void {
    this.releases.push(release);
  }

  close(): void {
    for (const release of this.releases.splice(0)) release();
  }

  private refuseIfStrict(reason: string, line: number): void {
    if (!this.options.strict) return;
    throw new TweetgraphError(`${this.file}, ${this.unit} ${line}: ${reason}. Mend it, or drop --strict to read on.`);
  }

  /** Keeps one warning for each key up to date, so that a report is true at any point of an endless stream. */
  private tally(key: string, line: number, word: (count: number, where: string) => string): void {
    const tally = this.tallies.get(key) ?? { count: 0, lines: [], warningIndex: this.report.warnings.length };
    this.tallies.set(key, tally);
    tally.count++;
    if (tally.lines.length <= LINES_LISTED && tally.lines.at(-1) !== line) tally.lines.push(line);
    const lines = tally.lines.slice(0, LINES_LISTED).map((number) => `${this.unit} ${number}`);
    const where = lines.join(', ') + (tally.lines.length > LINES_LISTED ? ' and more' : '');
    this.report.warnings[tally.warningIndex] = `${this.file}: ${word(tally.count, where)}`;
  }
}
