import { LINK_KINDS } from '../../../graph-schema/link-kinds';
import type { EdgeList } from '../../model/edge-list';
import { excerpt, RecordFault } from '../faults';
import type { Sink } from '../sink';
import { unguarded } from '../table/cells';
import { listIn } from '../table/list-cells';
import type { Column } from '../table/profile';
import { EdgeAttributes } from './edge-attributes';
import type { EdgeColumns } from './edge-columns';
import type { End } from './edge-ends';
import { isList } from './edge-evidence';
import { endNamed } from './edge-names';
import { EdgeReader, type EdgeValues } from './edge-reader';

/** One item of a Python dict whose value is a number or a string. */
const DICT_ITEM = /['"]([^'"]{1,100})['"]:\s*(?:(?:np\.\w+\()?([-+\d.e]+)|['"]([^'"]*)['"])/g;
const ROUNDED_ID = /^\d[.,]\d+e\+\d\d$/i;
const ID_AS_FLOAT = /^\d+\.0$/;

const valueIn = (cells: string[], column: Column | undefined): string | undefined => column?.read(cells);
const flagValue = ({ name }: Column): string => (/^\w+$/.test(name) ? name : excerpt(name));

/** Reads the rows of an edge list whose columns are chosen. */
export class EdgeRows {
  private readonly edges: EdgeReader;
  private readonly attributes: EdgeAttributes;
  /** A column such as `mentions` may hold several accounts in a cell. */
  private readonly hasTargetLists: boolean;

  constructor(
    private readonly columns: EdgeColumns,
    private readonly sink: Sink,
    format: string,
    private readonly isUndirected = false,
  ) {
    this.edges = new EdgeReader(sink, format);
    this.attributes = new EdgeAttributes(sink.options.columns);
    const { source, target } = columns.ends;
    this.hasTargetLists = endNamed(target.key.name)?.kind === 'mention' || target.key.mostly(isList);
    const chosen = {
      source: source.key,
      target: target.key,
      weight: columns.weight,
      kind: columns.kind,
      time: columns.first,
    };
    const names = Object.entries(chosen).flatMap(([field, column]) => (column ? [[field, column.name] as const] : []));
    sink.report.columns = Object.fromEntries(names);
    sink.preview?.explain(
      Object.entries(chosen).flatMap(([field, column]) =>
        column ? { field, column: column.name, example: column.values.at(0), reason: 'it fits an edge list' } : [],
      ),
    );
  }

  read(cells: string[]): void {
    const { source, target } = this.columns.ends;
    const sourceName = this.nameIn(cells, source);
    const targetName = this.nameIn(cells, target);
    if (sourceName === undefined) throw new RecordFault('the edge has no source');
    if (targetName === undefined) throw new RecordFault('the edge has no target');
    const values = this.valuesIn(cells);
    const sourceNode = this.node(sourceName, cells, source);
    // NodeXL gives a tweet that links to nobody a row from its author to its author.
    if (sourceName === targetName && values.kind?.toLowerCase() === 'tweet')
      return this.sink.notice('tweet with no link');
    for (const name of this.hasTargetLists ? listIn(targetName) : [targetName]) {
      if (typeof name !== 'string' && typeof name !== 'number') throw new RecordFault('the target is no handle or id');
      this.edges.edge(sourceNode, this.node(String(name), cells, target), values);
    }
  }

  end(): void {
    this.edges.end(this.isUndirected);
    const list = this.sink.report.edgeLists?.at(-1);
    if (list) this.warnOfDoubts(list);
  }

  private nameIn(cells: string[], { key, label }: End): string | undefined {
    // Our own exports have no missing ends, so there `NA` or `null` is an account of that name.
    const isOwnExport = this.columns.counts?.size === LINK_KINDS.length;
    return isOwnExport ? cells[key.index]?.trim() || undefined : (valueIn(cells, key) ?? valueIn(cells, label));
  }

  private node(written: string, cells: string[], { label }: End): number {
    let name = unguarded(written);
    if (name.includes('.') || name.includes(',')) {
      if (ID_AS_FLOAT.test(name)) name = name.slice(0, -2);
      else if (ROUNDED_ID.test(name))
        this.sink.flaw('a spreadsheet has rounded an id, which may join accounts', `as in ${excerpt(name)}`);
    }
    return this.edges.node(name, this.hasTargetLists ? undefined : valueIn(cells, label));
  }

  private valuesIn(cells: string[]): EdgeValues {
    const { weight, kind, counts, first, last, direction, attributes, ends } = this.columns;
    const values: EdgeValues = {
      weight: valueIn(cells, weight),
      kind: valueIn(cells, kind) ?? ends.kind,
      first: valueIn(cells, first),
      last: valueIn(cells, last),
      isUndirected: valueIn(cells, direction)?.toLowerCase() === 'undirected',
      counts: undefined,
    };
    if (counts) {
      values.counts = {};
      for (const [name, column] of counts) values.counts[name] = valueIn(cells, column);
    }
    const dict = valueIn(cells, attributes);
    if (dict === undefined) return values;
    const items = new Map<string, string>();
    for (const [, name, number, text] of dict.matchAll(DICT_ITEM)) items.set(name, number ?? text);
    return Object.assign(values, this.attributes.valuesOf(items));
  }

  private warnOfDoubts(list: EdgeList): void {
    const { sink } = this;
    const { ends, possibleWeight, possibleTarget } = this.columns;
    const source = flagValue(ends.source.key);
    const target = flagValue(ends.target.key);
    const reading = `it was read as an edge list from column ${source} to column ${target}`;
    if (ends.text) {
      sink.warn(
        `${reading}, without the text in ${flagValue(ends.text)}. To read its rows as tweets, give --column author=${source}.`,
      );
    } else if (ends.isGuess && source !== String(ends.source.key.index + 1)) {
      sink.warn(
        `${reading}, whose names are not known. To confirm or change that, give --column source=${source} --column target=${target}.`,
      );
    } else if (ends.isGuess && !hasNodeAtBothEnds(list)) {
      sink.warn(
        `${reading}, though no account is in both. If that is right, give --column source=${source} --column target=${target}.`,
      );
    }
    if (possibleTarget) {
      sink.warn(
        `${reading}, without the accounts in column ${flagValue(possibleTarget)}, such as ${excerpt(possibleTarget.values[0])}. ` +
          `If they are targets too, put each edge on a row of its own. If not, give --column source=${source} --column target=${target}.`,
      );
    }
    if (possibleWeight) {
      const name = flagValue(possibleWeight);
      sink.warn(
        `each row counts as one link. If column ${name}, as in ${excerpt(possibleWeight.values[0])}, is the number of links, give --column weight=${name}.`,
      );
    }
  }
}

function hasNodeAtBothEnds({ keys, sources, targets }: EdgeList): boolean {
  const isSource = new Uint8Array(keys.length);
  for (const source of sources) isSource[source] = 1;
  return targets.some((target) => isSource[target] === 1);
}
