// Parts of the mention network that are found by walking out from an account, without building the whole of it.
import type { QuestionContext } from '../../scope/context';
import type { Network } from '../network';
import type { LinkOptions } from './links';
import { linkConditions } from './links';
import { mentionNetwork } from './mention-network';

/** Each step is a traversal. Beyond these, one traversal for the whole network is cheaper. */
const MOST = { steps: 6, accounts: 20_000 };

const OUT = { from: 'authorKey', to: 'mentionedKey' } as const;
const IN = { from: 'mentionedKey', to: 'authorKey' } as const;
type Direction = typeof OUT | typeof IN;

/** A breadth-first search, a step at a time. */
class Walk {
  readonly reached: Set<string>;
  frontier: string[];

  constructor(
    start: string,
    private readonly directions: readonly Direction[],
  ) {
    this.reached = new Set([start]);
    this.frontier = [start];
  }

  async step(context: QuestionContext, options: LinkOptions): Promise<void> {
    const found: string[] = [];
    for (const { from, to } of this.directions) {
      const rows = await context.traverse({
        where: [...linkConditions(options), { field: from, is: 'in', values: this.frontier }],
        by: [to],
        measures: { links: { take: 'count' } },
        limit: MOST.accounts + 1,
      });
      for (const row of rows) found.push(String(row[to]));
    }
    this.frontier = [...new Set(found)].filter((key) => !this.reached.has(key));
    for (const key of this.frontier) this.reached.add(key);
  }

  get isTooWide(): boolean {
    return this.reached.size > MOST.accounts;
  }
}

function among(context: QuestionContext, options: LinkOptions, values: readonly string[]): Promise<Network> {
  const where = (['authorKey', 'mentionedKey'] as const).map((field) => ({ field, is: 'in' as const, values }));
  return mentionNetwork(context, options, { where });
}

/** A part of the network that holds every edge among the accounts within `depth` steps of one. */
export async function networkAround(
  context: QuestionContext,
  options: LinkOptions,
  key: string,
  depth: number,
): Promise<Network> {
  if (context.edgeList || depth > MOST.steps) return mentionNetwork(context, options);
  const walk = new Walk(key, [OUT, IN]);
  for (let steps = 0; steps < depth && walk.frontier.length > 0; steps++) {
    await walk.step(context, options);
    if (walk.isTooWide) return mentionNetwork(context, options);
  }
  return among(context, options, [...walk.reached]);
}

/** A part of the network that holds every shortest path from one account to another. It is searched from both ends. */
export async function networkBetween(
  context: QuestionContext,
  options: LinkOptions,
  ends: { from: string; to: string },
  isUndirected: boolean,
): Promise<Network> {
  if (context.edgeList) return mentionNetwork(context, options);
  const forwards = new Walk(ends.from, isUndirected ? [OUT, IN] : [OUT]);
  const backwards = new Walk(ends.to, isUndirected ? [OUT, IN] : [IN]);
  for (let steps = 0; steps < MOST.steps; steps++) {
    const walk = forwards.frontier.length <= backwards.frontier.length ? forwards : backwards;
    await walk.step(context, options);
    if (walk.isTooWide) break;
    if (walk.frontier.length === 0) return among(context, options, [ends.from, ends.to]);
    const haveMet = walk.frontier.some((key) => forwards.reached.has(key) && backwards.reached.has(key));
    if (haveMet) return among(context, options, [...new Set([...forwards.reached, ...backwards.reached])]);
  }
  return mentionNetwork(context, options);
}
