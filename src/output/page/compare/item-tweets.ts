// The tweets that `compare` counted for a word, a hashtag or a domain.
import { Vocabulary } from '../../../analysis/words/vocabulary';
import type { Condition } from '../../../model/traversal';
import type { QuestionContext } from '../../../scope/context';
import type { ComparedKind } from './comparison-data';

const FIELDS = { hashtags: 'hashtag', domains: 'domain' } as const;

interface Use {
  item: string;
  id: string;
  text: string | null;
}

/** Each use of one of the items, in the order of the tweets' ids. */
export async function* usesOf(context: QuestionContext, by: ComparedKind, items: string[]): AsyncGenerator<Use> {
  if (by !== 'words') {
    const field = FIELDS[by];
    const where: Condition[] = [{ field, is: 'in', values: items }];
    for await (const rows of context.scan({ where, by: ['id', 'text', field], order: ['id'] })) {
      for (const row of rows) yield { item: row[field], id: row.id, text: row.text };
    }
    return;
  }
  // A search of the text would also find the word in handles, hashtags and links, where `compare` does not count it.
  const vocabulary = new Vocabulary();
  const wanted = new Set(items);
  const where = [{ field: 'text', is: 'present' }] as const;
  for await (const rows of context.scan({ where, by: ['id', 'text'], order: ['id'] })) {
    for (const { id, text } of rows) {
      const words = vocabulary.numbersIn(text).map((number) => vocabulary.words[number]);
      for (const item of words) if (wanted.has(item)) yield { item, id, text };
    }
  }
}

export async function hasAny(context: QuestionContext, by: keyof typeof FIELDS): Promise<boolean> {
  const rows = await context.traverse({ by: [FIELDS[by]], limit: 1 });
  return rows.length > 0;
}

/** The condition that a tweet of the context holds an item. */
export async function holdsItem(context: QuestionContext, by: ComparedKind, item: string): Promise<Condition> {
  if (by !== 'words') return { some: [{ field: FIELDS[by], is: 'in', values: [item] }] };
  const ids: string[] = [];
  for await (const { id } of usesOf(context, by, [item])) ids.push(id);
  return { field: 'id', is: 'in', values: ids };
}
