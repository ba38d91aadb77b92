import { LINK_KINDS, type LinkKind } from '../../../graph-schema/link-kinds';
import { parseTime } from '../../model/time/parse';
import { plainName } from '../table/table';
import { FIRST_TIME_NAMES, KIND_NAMES, kindNamed, LAST_TIME_NAMES, WEIGHT_NAMES } from './edge-names';
import type { EdgeValues } from './edge-reader';

const MOST_NAMES_KEPT = 1000;

/** Reads an edge's named attributes, as GEXF, GraphML, JSON and NetworkX's dicts give them. */
export class EdgeAttributes {
  private readonly plainNames = new Map<string, string>();

  /** `given` is `--column`, which may name the attribute that holds the weight, the kind or the time. */
  constructor(private readonly given: Readonly<Record<string, string | undefined>> = {}) {}

  valuesOf(attributes: ReadonlyMap<string, string>): EdgeValues {
    const values: EdgeValues = {};
    for (const [name, value] of attributes) {
      if (value !== '' && value !== 'NaN') this.take(values, this.plain(name), value);
    }
    const { weight, kind, time } = this.given;
    if (weight !== undefined) values.weight = attributes.get(weight);
    if (kind !== undefined) values.kind = attributes.get(kind);
    if (time !== undefined) values.first = attributes.get(time);
    return values;
  }

  private take(values: EdgeValues, name: string, value: string): void {
    if (name === 'weight') values.weight = value;
    else if (WEIGHT_NAMES.includes(name) && Number(value) > 0) values.weight ??= value;
    else if (LINK_KINDS.includes(name as LinkKind)) values.counts = { ...values.counts, [name]: value };
    else if (KIND_NAMES.includes(name) && kindNamed(value)) values.kind ??= value;
    else if (FIRST_TIME_NAMES.includes(name) && values.first === undefined && parseTime(value)) values.first = value;
    else if (LAST_TIME_NAMES.includes(name) && values.last === undefined && parseTime(value)) values.last = value;
  }

  private plain(name: string): string {
    const plain = this.plainNames.get(name) ?? plainName(name);
    if (this.plainNames.size < MOST_NAMES_KEPT) this.plainNames.set(name, plain);
    return plain;
  }
}
