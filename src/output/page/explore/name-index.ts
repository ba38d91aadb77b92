import type { EdgeList } from '../../../model/edge-list';
import { countBelow } from '../../../model/lists/ascending';
import { compareNames } from '../../../model/text/order';
import type { QuestionContext } from '../../../scope/context';
import type { Match } from './look-ups';

interface Entry extends Match {
  /** What else finds it: an account's display name and id. */
  aliases: string;
}

const SIGNS: Record<string, Match['kind']> = { '@': 'User', '#': 'Hashtag' };

const folded = (text: string): string => text.normalize('NFKC').toLowerCase();
const onOneLine = (text: string): string => text.replace(/[\t\n]/g, ' ');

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
  const named = (kind: Match['kind'], name: string, count: number): Entry => ({
    kind,
    key: name,
    label: name,
    count,
    aliases: '',
  });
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
  /** A line for each entry, the busiest first: its label, a tab and its aliases. One long text is quick to search. */
  private readonly text: string;
  private readonly lineStarts: number[] = [];

  private constructor(private readonly entries: Entry[]) {
    entries.sort((a, b) => b.count - a.count || compareNames(a.label, b.label));
    this.text = folded(entries.map(({ label, aliases }) => `\n${onOneLine(label)}\t${onOneLine(aliases)}`).join(''));
    for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) this.lineStarts.push(at);
  }

  static async of(context: QuestionContext): Promise<NameIndex> {
    return new NameIndex(context.edgeList ? entriesOfNetwork(context.edgeList) : await entriesOfTweets(context));
  }

  /**
   * The exact name, then names that begin with the query, then any that hold it. Case is ignored, and a leading `@` or
   * `#` picks accounts or hashtags.
   */
  find(query: string, limit: number, onlyKind?: string): Match[] {
    const typed = onOneLine(folded(query)).trim();
    const kind = onlyKind ?? SIGNS[typed.charAt(0)];
    const wanted = typed.replace(/^[@#]/, '');
    const found = new Set<Entry>();
    for (const pattern of wanted ? [`\n${wanted}\t`, `\n${wanted}`, wanted] : []) {
      let at = this.text.indexOf(pattern);
      while (at >= 0 && found.size < limit) {
        const line = countBelow(this.lineStarts, at + 1) - 1;
        if (!kind || this.entries[line].kind === kind) found.add(this.entries[line]);
        at = this.text.indexOf(pattern, this.lineStarts[line + 1] ?? Infinity);
      }
    }
    return [...found].map(({ aliases, ...match }) => match);
  }
}
