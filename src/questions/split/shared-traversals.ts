// The parts of a split are asked one after another, and mostly run the same traversals. When a second part runs one that
// an earlier part ran, it is run once for all the parts that are left, grouped by their divider too, and the rows are
// dealt out. Any other traversal runs as it is, with its part's condition.
import type { NumberedRows } from '../../engines/numbered-rows';
import { dealNumberedRows, numberRows, withUserKeys } from '../../engines/numbered-rows';
import type { Condition, Row, Traversal, Value } from '../../model/traversal';
import type { QuestionContext, Runner } from '../../scope/context';
import type { Divider, Part } from './part';

/** Up to this many tweets, a scan of them all is held in memory for the parts to share. */
const MOST_TWEETS_HELD = 200_000;
/** A shared ranking fetches this many times the rows that the parts need, since the large parts take most of them. */
const RANKING_MARGIN = 20;

/** Whether the rows for a part stay the same when the traversal is grouped by the divider too. */
function canShare({ by, measures, twoWay, slots }: Traversal, divider: Divider): boolean {
  if (twoWay || (slots && divider.slots)) return false;
  if (!divider.isFinerThanParts || !measures) return true;
  return by.includes(divider.field) || (divider.field === 'authorKey' && by.includes('author'));
}

/** With no `by`, a traversal gives one row even for no tweets. */
function rowsOfNoTweets({ by, measures }: Traversal): Row[] {
  if (by.length > 0 || !measures) return [];
  const values = Object.entries(measures).map(([name, { take }]) => [
    name,
    take === 'min' || take === 'max' ? null : 0,
  ]);
  return [Object.fromEntries(values) as Row];
}

/** The traversal for several parts at once. `plain` has no part's condition. */
function forAll(plain: Traversal, parts: readonly Part[], divider: Divider): Traversal {
  const where = [...plain.where, divider.holdsAny(parts.flatMap(({ values = [] }) => values))];
  const by = plain.by.includes(divider.field) ? plain.by : [...plain.by, divider.field];
  return { ...plain, where, by, slots: plain.slots ?? divider.slots };
}

const placesByValue = (parts: readonly Part[]): Map<Value, number> =>
  new Map(parts.flatMap(({ values = [] }, place) => values.map((value) => [value, place] as const)));

export class SharedTraversals {
  /** The part that first ran each traversal. */
  private readonly firstParts = new Map<string, Part>();
  /** For each traversal that was shared, the results that parts have not yet taken. */
  private readonly waiting = new Map<string, Promise<Map<Part, unknown>>>();
  /** The rows of the traversals that concern no part, once they have been asked for twice. */
  private readonly common = new Map<string, Promise<Row[]>>();
  private readonly conditionNumbers = new WeakMap<Condition, number>();
  private readonly numbersByText = new Map<string, number>();
  private tweets?: Promise<number>;

  constructor(
    private readonly unsplit: QuestionContext,
    private readonly parts: readonly Part[],
  ) {}

  runnerFor(part: Part): Runner {
    return {
      traverse: (traversal) => this.traverse(part, traversal),
      scan: (traversal) => this.scan(part, traversal),
      numbered: (traversal) => this.numbered(part, traversal),
    };
  }

  private async traverse(part: Part, traversal: Traversal): Promise<Row[]> {
    if (!traversal.where.includes(part.condition)) return this.commonRows(part, traversal);
    const shared = await this.shared('rows', part, traversal, (...all) => this.rowsOfParts(...all));
    return shared ?? this.unsplit.runner.traverse(traversal);
  }

  private async *scan(part: Part, traversal: Traversal): AsyncGenerator<Row[]> {
    this.tweets ??= this.unsplit.unexplained().count();
    if ((await this.tweets) <= MOST_TWEETS_HELD) yield await this.traverse(part, traversal);
    else yield* this.unsplit.runner.scan(traversal);
  }

  private async numbered(part: Part, traversal: Traversal): Promise<NumberedRows> {
    const { engine, runner } = this.unsplit;
    if (!engine.numbered) return numberRows(await this.traverse(part, withUserKeys(traversal)), traversal);
    const shared = await this.shared('numbered', part, traversal, async (plain, parts, divider) => {
      const places = new Map([...placesByValue(parts)].map(([value, place]) => [String(value), place]));
      const rows = await runner.numbered(forAll(plain, parts, divider));
      return dealNumberedRows(rows, plain, divider.field, places, parts.length);
    });
    return shared ?? runner.numbered(traversal);
  }

  /** The part's share of one run for all the parts that are left, or undefined if it must run the traversal itself. */
  private async shared<Result>(
    kind: string,
    part: Part,
    traversal: Traversal,
    runFor: (plain: Traversal, parts: readonly Part[], divider: Divider) => Promise<Result[]>,
  ): Promise<Result | undefined> {
    const { divider } = part;
    if (!divider || !traversal.where.includes(part.condition) || !canShare(traversal, divider)) return undefined;
    const plain = { ...traversal, where: traversal.where.filter((condition) => condition !== part.condition) };
    const key = kind + this.keyOf(plain);
    if (!this.isRepeated(key, part)) return undefined;

    const keyOfRun = `${this.parts.findIndex((other) => other.divider === divider)} ${key}`;
    let run = this.waiting.get(keyOfRun);
    if (!run) {
      const left = this.parts.slice(this.parts.indexOf(part)).filter((other) => other.divider === divider);
      if (left.length === 1) return undefined;
      run = runFor(plain, left, divider).then((results) => new Map(left.map((one, place) => [one, results[place]])));
      this.waiting.set(keyOfRun, run);
    }
    const results = await run;
    const result = results.get(part) as Result | undefined;
    results.delete(part);
    return result;
  }

  /**
   * The rows come in one order for all the parts, so those of a part are the first of its own. Where a limit cuts a
   * part short, the traversal is run again for the parts that are short. Each round fills at least one.
   */
  private async rowsOfParts(plain: Traversal, parts: readonly Part[], divider: Divider): Promise<Row[][]> {
    const { limit = Infinity } = plain;
    const rowsOf = new Map<Part, Row[]>();
    let short = parts;
    while (short.length > 0) {
      const fetched =
        plain.limit === undefined ? undefined : Math.min(limit * short.length * RANKING_MARGIN, 2 ** 31 - 1);
      const rows = await this.unsplit.runner.traverse({ ...forAll(plain, short, divider), limit: fetched });
      const places = placesByValue(short);
      const dealt = short.map((): Row[] => []);
      for (const row of rows) {
        const { [divider.field]: value, ...rest } = row;
        const own = dealt[places.get(value)!];
        if (own.length < limit) own.push(plain.by.includes(divider.field) ? row : rest);
      }
      short.forEach((part, place) => rowsOf.set(part, dealt[place]));
      short = rows.length === fetched ? short.filter((_part, place) => dealt[place].length < limit) : [];
    }
    return parts.map((part) =>
      rowsOf.get(part)!.length > 0 ? rowsOf.get(part)! : rowsOfNoTweets(plain).slice(0, limit),
    );
  }

  private async commonRows(part: Part, traversal: Traversal): Promise<Row[]> {
    const key = `common${this.keyOf(traversal)}`;
    if (!this.isRepeated(key, part)) return this.unsplit.runner.traverse(traversal);
    const rows = this.common.get(key) ?? this.unsplit.runner.traverse(traversal);
    this.common.set(key, rows);
    // A question may change the rows that it is given.
    return (await rows).map((row) => ({ ...row }));
  }

  private isRepeated(key: string, part: Part): boolean {
    if (!this.firstParts.has(key)) this.firstParts.set(key, part);
    return this.firstParts.get(key) !== part;
  }

  /** The same for two traversals that are the same. A scope's conditions can be long, so each is written out once. */
  private keyOf(traversal: Traversal): string {
    const where = traversal.where.map((condition) => {
      if (!this.conditionNumbers.has(condition)) {
        const text = JSON.stringify(condition);
        if (!this.numbersByText.has(text)) this.numbersByText.set(text, this.numbersByText.size);
        this.conditionNumbers.set(condition, this.numbersByText.get(text)!);
      }
      return this.conditionNumbers.get(condition);
    });
    return JSON.stringify({ ...traversal, where });
  }
}
