import type { Engine } from '../engines/engine';
import type { NumberedPage, NumberedRows } from '../engines/numbered-rows';
import { numberRows, withUserKeys } from '../engines/numbered-rows';
import type { Attribute } from '../model/attributes';
import { attributeNamed } from '../model/attributes';
import type { EdgeList } from '../model/edge-list';
import type { Condition, Range, Row, Traversal } from '../model/traversal';
import type { RowOf } from '../model/traversal-rows';
import type { BusySlot } from '../analysis/coverage';
import { Coverage, SHORTEST_GAP } from '../analysis/coverage';
import type { Schedule } from '../analysis/games/schedule';
import { scheduleOf } from '../analysis/games/schedule';
import { counted } from '../model/text/wording';
import type { Zone } from '../model/time/zone';

/** What a scope picked, for the questions that also list games or intervals with no tweets. */
export interface Focus {
  period: Range;
  /** Names of teams, and ids of games. Left out when the scope names none. */
  teams?: readonly string[];
  games?: readonly string[];
  /** The keys of the accounts that a group holds. In a network file, the edges from them are in scope. */
  authors?: readonly string[];
  /** The scope's conditions without those of `teams` and `games`. */
  apartFromGames: readonly Condition[];
}

/** What runs a context's traversals. */
export type Runner = Required<Pick<Engine, 'traverse' | 'scan' | 'numbered'>>;

/** What a context knows of the split that it is one part of. */
export interface PartOfSplit {
  /** The tweets of all the parts, and those that are in none. */
  unsplit: QuestionContext;
  /** How many parts there are. */
  parts: number;
  runner: Runner;
  /** Adds to a warning that is given once, for all the parts together. */
  addToWarning(count: number, wording: (count: number) => string): void;
}

interface Setting {
  scope: readonly Condition[];
  focus: Focus;
  /** What is the same in every scope, and so is worked out once. */
  shared: { schedule?: Promise<Schedule>; coverage?: Promise<Coverage>; attributes?: Promise<Attribute[]> };
  undivided?: QuestionContext;
  part?: PartOfSplit;
}

/** One asking of a question: its view of the engine, through the scope, and the warnings that it gathers. */
export class QuestionContext {
  constructor(
    readonly engine: Engine,
    readonly zone: Zone,
    readonly warnings: string[],
    private readonly onTraversal?: (traversal: Traversal) => void,
    private readonly setting: Setting = { scope: [], focus: { period: {}, apartFromGames: [] }, shared: {} },
  ) {}

  get focus(): Focus {
    return this.setting.focus;
  }

  /** The same scope without `--group` and `--split`, in which camps and communities are found. */
  get undivided(): QuestionContext {
    return this.setting.undivided ?? this;
  }

  /** Set while a question is asked of one part of a split. */
  get part(): PartOfSplit | undefined {
    return this.setting.part;
  }

  /** The same context in another scope. With no conditions, that is the whole collection. */
  within(scope: readonly Condition[], focus: Focus = { period: {}, apartFromGames: scope }): QuestionContext {
    return new QuestionContext(this.engine, this.zone, this.warnings, this.onTraversal, {
      ...this.setting,
      scope,
      focus,
    });
  }

  /** The context of a group or of a part: those of its tweets that meet one more condition. A part has its own warnings. */
  divided(
    condition: Condition,
    narrower: Pick<Partial<Focus>, 'period' | 'authors'>,
    part?: PartOfSplit,
  ): QuestionContext {
    const scope = [...this.setting.scope, condition];
    const focus = { ...this.focus, ...narrower, apartFromGames: [...this.focus.apartFromGames, condition] };
    const setting = { ...this.setting, scope, focus, undivided: this.undivided, part };
    return new QuestionContext(this.engine, this.zone, part ? [] : this.warnings, this.onTraversal, setting);
  }

  /** The same context with an empty list of warnings, for work whose warnings may not be wanted. */
  withOwnWarnings(): QuestionContext {
    return new QuestionContext(this.engine, this.zone, [], this.onTraversal, this.setting);
  }

  /** The same context for checks that are no part of the answer, and so are left out of `--explain`. */
  unexplained(): QuestionContext {
    return new QuestionContext(this.engine, this.zone, this.warnings, undefined, this.setting);
  }

  /** The mention network itself, if the input is a network file and so has no tweets. */
  get edgeList(): EdgeList | undefined {
    return this.engine.edgeList;
  }

  get isScoped(): boolean {
    return this.setting.scope.length > 0;
  }

  /** Runs a traversal from the tweets in scope. Its rows get their type from its fields and measures. */
  traverse<const T extends Partial<Traversal>>(traversal: T): Promise<RowOf<T>[]>;
  traverse<Shape>(traversal: Partial<Traversal>): Promise<Shape[]>;
  traverse(traversal: Partial<Traversal>): Promise<Row[]> {
    return this.runner.traverse(this.scoped(traversal));
  }

  /** Like `traverse`, for more rows than memory holds, such as every tweet's text. */
  scan<const T extends Partial<Traversal>>(traversal: T): AsyncIterable<RowOf<T>[]>;
  scan<Shape>(traversal: Partial<Traversal>): AsyncIterable<Shape[]>;
  scan(traversal: Partial<Traversal>): AsyncIterable<Row[]> {
    return this.runner.scan(this.scoped(traversal));
  }

  /** Like `traverse`, for the edges of a network. */
  numbered(traversal: Partial<Traversal>): Promise<NumberedRows> {
    return this.runner.numbered(this.scoped(traversal));
  }

  /** Like `numbered`, a page at a time. An engine that cannot do that gives no page. */
  async *numberedPages(unscoped: Partial<Traversal>): AsyncGenerator<NumberedPage> {
    yield* this.engine.numberedPages?.(this.explained(this.scoped(unscoped))) ?? [];
  }

  async count(where: readonly Condition[] = []): Promise<number> {
    const [{ rows }] = await this.traverse({ where, measures: { rows: { take: 'count' } } });
    return rows;
  }

  /** The attributes of the whole collection. Files that are opened for one question need the field `attributes`. */
  attributes(): Promise<Attribute[]> {
    this.setting.shared.attributes ??= this.engine.attributes();
    return this.setting.shared.attributes;
  }

  /** The attribute that was typed after `flag`, or an error that lists those there are, and the flag's other words. */
  async attributeNamed(typed: string, flag: string, alsoKnown?: readonly string[]): Promise<Attribute> {
    return attributeNamed(await this.attributes(), typed, flag, alsoKnown);
  }

  schedule(): Promise<Schedule> {
    this.setting.shared.schedule ??= this.engine.fixtures().then(scheduleOf);
    return this.setting.shared.schedule;
  }

  /**
   * The time that was collected, within the scope's period. All the tweets tell that, whatever the scope: an hour in
   * which nobody used a hashtag is still known.
   */
  async coverage(): Promise<Coverage> {
    this.setting.shared.coverage ??= this.within([])
      .busySlots({ origin: 0, length: SHORTEST_GAP })
      .then(({ dated }) => Coverage.of(dated));
    return (await this.setting.shared.coverage).within(this.focus.period);
  }

  /** The slots of time that have tweets, in order, and how many tweets have no time. */
  async busySlots(slots: Traversal['slots']): Promise<{ dated: BusySlot[]; undated: number }> {
    const rows = await this.traverse<BusySlot & { slot: number | null }>({
      by: ['slot'],
      slots,
      measures: {
        tweets: { take: 'count' },
        first: { take: 'min', of: 'createdAt' },
        last: { take: 'max', of: 'createdAt' },
      },
      order: ['slot'],
    });
    const dated = rows.filter(({ slot }) => slot !== null);
    return { dated, undated: rows.find(({ slot }) => slot === null)?.tweets ?? 0 };
  }

  warn(message: string): void {
    if (!this.warnings.includes(message)) this.warnings.push(message);
  }

  /** Warns of a number of tweets, if there are any. The parts of a split add theirs up. */
  warnOfCount(count: number, wording: (count: number) => string): void {
    if (count === 0) return;
    if (this.part) this.part.addToWarning(count, wording);
    else this.warn(wording(count));
  }

  /** Says how many tweets in scope are left out for want of a field. */
  async warnOfMissing(field: keyof typeof LACKS, leftOutOf: string): Promise<void> {
    const lacking = await this.count([{ field, is: 'missing' }]);
    this.warnOfCount(
      lacking,
      (count) => `Left out of ${leftOutOf}: ${counted(count, 'tweet')} with no ${LACKS[field]}.`,
    );
  }

  /** Runs traversals as they are given, without adding the scope. */
  get runner(): Runner {
    if (this.part) return this.part.runner;
    const { engine } = this;
    return {
      traverse: (traversal) => engine.traverse(this.explained(traversal)),
      scan: (traversal) => engine.scan(this.explained(traversal)),
      numbered: async (traversal) => {
        this.explained(traversal);
        return engine.numbered?.(traversal) ?? numberRows(await engine.traverse(withUserKeys(traversal)), traversal);
      },
    };
  }

  private scoped({ where = [], by = [], limit, ...rest }: Partial<Traversal>): Traversal {
    return { where: [...this.setting.scope, ...where], by, ...rest, limit: limit === Infinity ? undefined : limit };
  }

  private explained(traversal: Traversal): Traversal {
    this.onTraversal?.(traversal);
    return traversal;
  }
}

const LACKS = { createdAt: 'time', author: 'author', text: 'text' };
