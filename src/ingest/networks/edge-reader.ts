import { LINK_KINDS, type LinkKind } from '../../../graph-schema/link-kinds';
import { bareHandle } from '../../model/text/fold';
import { counted, excerpt, RecordFault } from '../faults';
import { LIMITS } from '../limits';
import type { Sink } from '../sink';
import { numberIn } from '../table/cells';
import { type Edge, EdgeListBuilder, MENTION, reversed } from './edge-list-builder';
import { kindMeantBy } from './edge-kinds';
import { EdgeTimes } from './edge-times';

/** What a file says of one edge, as it is written. */
export interface EdgeValues {
  weight?: string;
  kind?: string;
  /** How many links there are of each kind, as our own exports give it. */
  counts?: Partial<Record<LinkKind, string>>;
  first?: string;
  last?: string;
  isUndirected?: boolean;
}

/** A weight is a number of links, so a larger one is an id or a time. */
export const LARGEST_WEIGHT = 1e9;

function weightIn(written: string | undefined): number {
  if (written === undefined) return 1;
  const weight = Number(written) || numberIn(written);
  if (weight === undefined) throw new RecordFault('its weight is not a number');
  if (weight <= 0) throw new RecordFault('its weight is not above 0, and a weight is a number of links');
  if (weight > LARGEST_WEIGHT) throw new RecordFault('its weight is over a billion, and a weight is a number of links');
  return weight;
}

/** Turns the nodes and edges of one network, as a file of any format writes them, into an edge list. */
export class EdgeReader {
  readonly builder: EdgeListBuilder;
  readonly times: EdgeTimes;
  private readonly undirectedEdges: number[] = [];

  constructor(
    private readonly sink: Sink,
    format: string,
  ) {
    this.builder = new EdgeListBuilder(sink.file);
    this.times = new EdgeTimes(sink);
    sink.format(format);
  }

  /** The node with an id or a handle. Handles match without case. */
  node(written: string, label?: string): number {
    const { builder } = this;
    if (written.length > LIMITS.nodeNameCharacters) {
      throw new RecordFault(`a node's name has more than ${counted(LIMITS.nodeNameCharacters, 'character')}`);
    }
    const name = bareHandle(written);
    if (name === '') throw new RecordFault('a node has no name');
    const key = name.toLowerCase();
    const shown = label ? bareHandle(label) : name;
    const node = builder.node(key, shown);
    const known = builder.labels[node];
    if (shown !== known && isBetterLabel(shown, known, key)) builder.labels[node] = shown;
    return node;
  }

  edge(source: number, target: number, values: EdgeValues): void {
    const first = this.times.read(values.first);
    const last = this.times.read(values.last);
    const links = values.counts && this.linksByKind(values);
    for (const { weight, kind } of links ?? [{ weight: weightIn(values.weight), kind: this.kindIn(values.kind) }]) {
      if (values.isUndirected) this.undirectedEdges.push(this.builder.size);
      this.builder.edge({ source, target, weight, kind, first, last });
    }
  }

  /** Adds the edge list to the report. A file whose every row was skipped gives none. */
  end(isAllUndirected = false): void {
    const { builder, sink, undirectedEdges } = this;
    if (builder.size === 0 && sink.report.skipped > 0) return;
    const isUndirected = isAllUndirected || (undirectedEdges.length > 0 && undirectedEdges.length === builder.size);
    if (!isUndirected) this.mirrorUndirectedEdges();
    const list = builder.finish(isUndirected);
    this.times.replaceStandIns(list);
    sink.report.edgeLists = [...(sink.report.edgeLists ?? []), list];
    sink.isUseful = true;
  }

  private mirrorUndirectedEdges(): void {
    const { builder, undirectedEdges } = this;
    if (undirectedEdges.length === 0) return;
    this.sink.warn(
      `it has ${counted(undirectedEdges.length, 'undirected edge')} among directed ones. Each counts both ways.`,
    );
    for (const index of undirectedEdges) {
      const edge = builder.edgeAt(index);
      if (edge.source !== edge.target) builder.edge(reversed(edge));
    }
  }

  /** Nothing unless the counts add up to the weight: columns of those names may count something else. */
  private linksByKind({ counts, weight }: EdgeValues): Pick<Edge, 'weight' | 'kind'>[] | undefined {
    const links = LINK_KINDS.map((name, kind) => ({ kind, weight: Number(counts?.[name] ?? 0) }));
    const present = links.filter((link) => link.weight > 0 && link.weight <= LARGEST_WEIGHT);
    const total = present.reduce((sum, link) => sum + link.weight, 0);
    const addsUp = weight === undefined || Math.abs(total - weightIn(weight)) <= total * 1e-9;
    return total > 0 && addsUp ? present : undefined;
  }

  private kindIn(written: string | undefined): number | undefined {
    if (written === undefined) return undefined;
    const kind = kindMeantBy(written);
    if (kind) return LINK_KINDS.indexOf(kind);
    this.sink.flaw('the kind of link is unknown and counts as a mention', `as in ${excerpt(written)}`);
    return MENTION;
  }
}

/** A name wins over a bare key. Among spellings the one with capitals wins, whatever the order of the rows. */
export function isBetterLabel(label: string, known: string, key: string): boolean {
  const isName = label.toLowerCase() !== key;
  const isKnownName = known.toLowerCase() !== key;
  return isName === isKnownName ? label < known : isName;
}
