import type { Engine } from '../engines/engine';
import type { NumberedPage, NumberedRows } from '../engines/numbered-rows';
import { numberRows, withUserKeys } from '../engines/numbered-rows';
import type { Attribute } from '../model/attributes';
import { attributeNamed } from '../model/attributes';
import type { EdgeList } from '../model/edge-list';
import type { Condition, Range, Row, Traversal } from '../model/traversal';
import type { RowOf } from '../model/traversal-rows';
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
  /** The scope's conditions without those of `teams` and `games`. */
  apartFromGames: readonly Condition[];
}

/** One asking of a question: its view of the engine, through the scope, and the warnings that it gathers. */
export class QuestionContext {
  constructor(
    readonly engine: Engine,
    readonly zone: Zone,
    readonly warnings: string[],
    private readonly onTraversal?: (traversal: Traversal) => void,
    private readonly scope: readonly Condition[] = [],
    readonly focus: Focus = { period: {}, apartFromGames: scope },
    private readonly shared: {
      schedule?: Promise<Schedule>;
      coverage?: Promise<Coverage>;
      attributes?: Promise<Attribute[]>;
    } = {},
  ) {}

  /** The same context in another scope. With no conditions, that is the whole collection. */
  within(scope: readonly Condition[], focus?: Focus): QuestionContext {
    return new QuestionContext(this.engine, this.zone, this.warnings, this.onTraversal, scope, focus, this.shared);
  }

  /** The same context with an empty list of warnings, for work whose warnings may not be wanted. */
  withOwnWarnings(): QuestionContext {
    return new QuestionContext(this.engine, this.zone, [], this.onTraversal, this.scope, this.focus, this.shared);
  }

  /** The same context for checks that are no part of the answer, and so are left out of `--explain`. */
  unexplained(): QuestionContext {
    return new QuestionContext(this.engine, this.zone, this.warnings, undefined, this.scope, this.focus, this.shared);
  }

  /** The mention network itself, if the input is a network file and so has no tweets. */
  get edgeList(): EdgeList | undefined {
    return this.engine.edgeList;
  }

  get isScoped(): boolean {
    return this.scope.length > 0;
  }

  /** Runs a traversal from the tweets in scope. Its rows get their type from its fields and measures. */
  traverse<const T extends Partial<Traversal>>(traversal: T): Promise<RowOf<T>[]>;
  traverse<Shape>(traversal: Partial<Traversal>): Promise<Shape[]>;
  traverse(traversal: Partial<Traversal>): Promise<Row[]> {
    return this.engine.traverse(this.scoped(traversal));
  }

  /** Like `traverse`, for more rows than memory holds, such as every tweet's text. */
  scan<const T extends Partial<Traversal>>(traversal: T): AsyncIterable<RowOf<T>[]>;
  scan<Shape>(traversal: Partial<Traversal>): AsyncIterable<Shape[]>;
  scan(traversal: Partial<Traversal>): AsyncIterable<Row[]> {
    return this.engine.scan(this.scoped(traversal));
  }

  /** Like `traverse`, for the edges of a network. */
  async numbered(unscoped: Partial<Traversal>): Promise<NumberedRows> {
    const traversal = this.scoped(unscoped);
    return (
      this.engine.numbered?.(traversal) ?? numberRows(await this.engine.traverse(withUserKeys(traversal)), traversal)
    );
  }

  /** Like `numbered`, a page at a time. An engine that cannot do that gives no page. */
  async *numberedPages(unscoped: Partial<Traversal>): AsyncGenerator<NumberedPage> {
    yield* this.engine.numberedPages?.(this.scoped(unscoped)) ?? [];
  }

  async count(where: readonly Condition[] = []): Promise<number> {
    const [{ rows }] = await this.traverse({ where, measures: { rows: { take: 'count' } } });
    return rows;
  }

  /** The attributes of the whole collection. Files that are opened for one question need the field `attributes`. */
  attributes(): Promise<Attribute[]> {
    this.shared.attributes ??= this.engine.attributes();
    return this.shared.attributes;
  }

  /** The attribute that was typed after `flag`, or an error that lists those there are, and the flag's other words. */
  async attributeNamed(typed: string, flag: string, alsoKnown?: readonly string[]): Promise<Attribute> {
    return attributeNamed(await this.attributes(), typed, flag, alsoKnown);
  }

  schedule(): Promise<Schedule> {
    this.shared.schedule ??= this.engine.fixtures().then(scheduleOf);
    return this.shared.schedule;
  }

  /**
   * The time that was collected, within the scope's period. All the tweets tell that, whatever the scope: an hour in
   * which nobody used a hashtag is still known.
   */
  async coverage(): Promise<Coverage> {
    this.shared.coverage ??= this.within([])
      .traverse({
        where: [{ field: 'createdAt', is: 'present' }],
        by: ['slot'],
        slots: { origin: 0, length: SHORTEST_GAP },
        measures: {
          tweets: { take: 'count' },
          first: { take: 'min', of: 'createdAt' },
          last: { take: 'max', of: 'createdAt' },
        },
        order: ['slot'],
      })
      .then((slots) => Coverage.of(slots));
    return (await this.shared.coverage).within(this.focus.period);
  }

  warn(message: string): void {
    if (!this.warnings.includes(message)) this.warnings.push(message);
  }

  /** Says how many tweets in scope are left out for want of a field. */
  async warnOfMissing(field: keyof typeof LACKS, leftOutOf: string): Promise<void> {
    const lacking = await this.count([{ field, is: 'missing' }]);
    if (lacking > 0) this.warn(`Left out of ${leftOutOf}: ${counted(lacking, 'tweet')} with no ${LACKS[field]}.`);
  }

  private scoped({ where = [], by = [], limit, ...rest }: Partial<Traversal>): Traversal {
    const traversal = { where: [...this.scope, ...where], by, ...rest, limit: limit === Infinity ? undefined : limit };
    this.onTraversal?.(traversal);
    return traversal;
  }
}

const LACKS = { createdAt: 'time', author: 'author', lang: 'language', text: 'text' };
