// The viewer imports this file, so it must not import Node's modules.
import { countBelow } from '../../model/lists/ascending';

export interface Named {
  label: string;
  /** What else finds it, such as an account's display name and id. */
  aliases?: string;
}

const folded = (text: string): string => text.normalize('NFKC').toLowerCase();
const onOneLine = (text: string): string => text.replace(/[\t\n]/g, ' ');
const withoutSign = (name: string): string => name.replace(/^[@#]/, '');

/** The `@` or `#` that a query begins with, if any. */
export const signOf = (query: string): string | undefined => /^[@#]/.exec(folded(query).trim())?.[0];

/** A search as the user types. Case and a leading `@` or `#` are ignored. */
export class NameSearch {
  /** A line for each name: its label, a tab and its aliases. One long text is quick to search. */
  private readonly text: string;
  private readonly lineStarts: number[] = [];

  constructor(names: readonly Named[]) {
    const lines = names.map(({ label, aliases = '' }) => `\n${onOneLine(withoutSign(label))}\t${onOneLine(aliases)}`);
    this.text = folded(lines.join(''));
    for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) this.lineStarts.push(at);
  }

  /** Places in the list: the exact name, then names that begin with the query, then any that hold it. */
  find(query: string, limit: number, isWanted: (place: number) => boolean = () => true): number[] {
    const wanted = withoutSign(onOneLine(folded(query)).trim());
    const found = new Set<number>();
    for (const pattern of wanted ? [`\n${wanted}\t`, `\n${wanted}`, wanted] : []) {
      let at = this.text.indexOf(pattern);
      while (at >= 0 && found.size < limit) {
        const line = countBelow(this.lineStarts, at + 1) - 1;
        if (isWanted(line)) found.add(line);
        at = this.text.indexOf(pattern, this.lineStarts[line + 1] ?? Infinity);
      }
    }
    return [...found];
  }
}
