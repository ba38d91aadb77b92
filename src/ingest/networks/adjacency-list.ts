import { foldHandle } from '../../model/text/fold';
import type { Sink } from '../sink';
import { timeOfId } from '../snowflake';
import { unguarded, valueOf } from '../table/cells';
import { isPresent } from '../json/values';
import type { Row } from '../table/table';
import { isAccount, isNumber, NEARLY_ALL } from './edge-evidence';
import { kindNamed } from './edge-kinds';
import { EdgeReader } from './edge-reader';

/** NetworkX starts an adjacency list with the time at which it was written. */
const NETWORKX_COMMENT = /^# GMT /;

const accountsIn = (cells: string[]): string[] => cells.map(valueOf).filter(isPresent).map(unguarded);

/** Whether each row is an account and then all those that it links to, and not an edge with further details. */
export function isAdjacencyList(sample: Row[], comments: string[], isSpaced: boolean): boolean {
  const rows = sample.map(({ cells }) => accountsIn(cells).map(foldHandle));
  const further = rows.flatMap((row) => row.slice(2));
  const all = rows.flat();
  if (all.filter(isAccount).length < all.length * NEARLY_ALL || all.length === rows.length) return false;
  if (comments.some((text) => NETWORKX_COMMENT.test(text)) && further.every(isAccount)) return true;

  const widths = new Set(rows.map((row) => row.length));
  if (further.length === 0 || widths.size === 1) return false;
  if (further.filter((cell) => kindNamed(cell)).length > further.length / 10) return false;
  const sources = new Set(rows.map((row) => row[0]));
  const hasOneRowEach = sources.size === rows.length;
  const targets = rows.flatMap((row) => row.slice(1));
  const targetsWithRows = targets.filter((target) => sources.has(target)).length;
  // A weight that only some rows have gives two widths, and a tweet's id may be followed by any number of labels.
  if (all.every(isNumber)) return hasOneRowEach && widths.size > 2 && !rows.every(([source]) => timeOfId(source));
  if (further.filter(isNumber).length > further.length / 10) return false;
  // The words of sentences recur too.
  if (isSpaced) return hasOneRowEach && targetsWithRows >= targets.length / 2;
  const ends = new Set(rows.flatMap((row) => row.slice(0, 2)));
  const recurring = further.filter((cell) => ends.has(cell)).length;
  return targetsWithRows > 0 && (hasOneRowEach ? recurring > 0 || widths.size > 2 : recurring >= further.length / 2);
}

/** Reads an adjacency list, as Gephi and NetworkX write it. An edge runs from a row's first cell to each other one. */
export class AdjacencyRows {
  private readonly edges: EdgeReader;

  constructor(sink: Sink, format: string) {
    this.edges = new EdgeReader(sink, `adjacency list (${format})`);
  }

  read([first, ...others]: string[]): void {
    const { edges } = this;
    const source = edges.node(unguarded(valueOf(first) ?? ''));
    for (const target of accountsIn(others)) edges.edge(source, edges.node(target), {});
  }

  end(): void {
    this.edges.end();
  }
}
