import type { EdgeList } from '../../../model/edge-list';
import { compareNames } from '../../../model/text/order';
import type { QuestionContext } from '../../../scope/context';
import type { Named } from '../name-search';
import { NameSearch, signOf } from '../name-search';
import type { Match } from './look-ups';

interface Entry extends Match, Named {}

const SIGNS: Record<string, Match['kind']> = { '@': 'User', '#': 'Hashtag' };

function entriesOfNetwork({ keys, labels, sources, targets, weights }: EdgeList): Entry[] {
  const entries = keys.map((key, node): Entry => ({ kind: 'User', key, label: labels[node], count: 0, aliases: key }));
  weights.forEach((weight, edge) => {
    entries[sources[edge]].count += weight;
    entries[targets[edge]].count += weight;
  });
  return entries;
}

async function entriesOfTweets(context: QuestionContext): Promise<Entry[]> {
  const measures = { tweets: { take: 'count' } } as const;
  const [users, userCounts, hashtags, domains] = await Promise.all([
    context.engine.allUsers(),
    context.traverse({ by: ['userKey'], measures: { tweets: { take: 'distinct', of: 'id' } } }),
    context.traverse({ by: ['hashtag'], measures }),
    context.traverse({ by: ['domain'], measures: { tweets: { take: 'distinct', of: 'id' } } }),
  ]);
  const tweetsOf = new Map(userCounts.map(({ userKey, tweets }) => [userKey, tweets]));
  const named = (kind: Match['kind'], name: string, count: number): Entry => ({ kind, key: name, label: name, count });
  return [
    ...users.map(({ key, label, name, id }): Entry => {
      const aliases = `${name ?? ''} ${id ?? ''}`;
      return { kind: 'User', key, label, name: name ?? undefined, count: tweetsOf.get(key) ?? 0, aliases };
    }),
    ...hashtags.map(({ hashtag, tweets }) => named('Hashtag', hashtag, tweets)),
    ...domains.map(({ domain, tweets }) => named('Domain', domain, tweets)),
  ];
}

/** Every account, hashtag and domain of a collection, for a search as the user types. */
export class NameIndex {
  private readonly search: NameSearch;

  private constructor(private readonly entries: Entry[]) {
    entries.sort((a, b) => b.count - a.count || compareNames(a.label, b.label));
    this.search = new NameSearch(entries);
  }

  static async of(context: QuestionContext): Promise<NameIndex> {
    return new NameIndex(context.edgeList ? entriesOfNetwork(context.edgeList) : await entriesOfTweets(context));
  }

  /** Among matches that are as close, the busiest come first. A leading `@` or `#` picks accounts or hashtags. */
  find(query: string, limit: number, onlyKind?: string): Match[] {
    const kind = onlyKind ?? SIGNS[signOf(query) ?? ''];
    const places = this.search.find(query, limit, (place) => !kind || this.entries[place].kind === kind);
    return places.map((place) => this.entries[place]).map(({ aliases, ...match }) => match);
  }
}
