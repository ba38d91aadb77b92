import type { LinkKind } from '../../../graph-schema/link-kinds';
import { parseTime } from '../../model/time/parse';
import { flagIn } from '../table/cells';
import { plainName } from '../table/table';
import { isAboutKind, kindMeantBy } from './edge-kinds';
import { FIRST_TIME_NAMES, KIND_NAMES, LAST_TIME_NAMES, WEIGHT_NAMES } from './edge-names';
import type { EdgeValues } from './edge-reader';

const MOST_NAMES_KEPT = 1000;

interface Meaning {
  plain: string;
  /** The kind of link that an attribute of this name counts or flags. */
  kind?: LinkKind;
}

const isFlagOfKind = (name: string, value: string): boolean => name.startsWith('is') || /^(?:true|false)$/i.test(value);

/** The name has to suggest a kind too, since a hashtag may be `rt` or `quote`. NetworkX's parallel edges have a `key`. */
const isOtherNameOfKind = (name: string, value: string): boolean =>
  /type|kind|relation|interaction|label|categor|^key$/.test(name) && isAboutKind(value);

/** Reads an edge's named attributes, as GEXF, GraphML, JSON and NetworkX's dicts give them. */
export class EdgeAttributes {
  private readonly meanings = new Map<string, Meaning>();

  /** `given` is `--column`, which may name the attribute that holds the weight, the kind or the time. */
  constructor(private readonly given: Readonly<Record<string, string | undefined>> = {}) {}

  valuesOf(attributes: ReadonlyMap<string, string>): EdgeValues {
    const values: EdgeValues = {};
    const otherCounts: EdgeValues['counts'] = {};
    for (const [name, value] of attributes) {
      if (value === '' || value === 'NaN') continue;
      const { plain, kind } = this.meaningOf(name);
      if (!kind) this.take(values, plain, value);
      else if (isFlagOfKind(plain, value)) values.kind ??= flagIn(value) ? kind : undefined;
      else if (plain === kind) values.counts = { ...values.counts, [kind]: value };
      else otherCounts[kind] = value;
    }
    // `retweets` and `reply_count` may be a tweet's own counters, which a weight would not match.
    const areLinks = values.weight !== undefined || otherCounts.mention !== undefined;
    if (areLinks && Object.keys(otherCounts).length > 0) values.counts = { ...otherCounts, ...values.counts };
    const { weight, kind, time } = this.given;
    if (weight !== undefined) values.weight = attributes.get(weight);
    if (kind !== undefined) values.kind = attributes.get(kind);
    if (time !== undefined) values.first = attributes.get(time);
    return values;
  }

  private take(values: EdgeValues, name: string, value: string): void {
    if (name === 'weight') values.weight = value;
    else if (WEIGHT_NAMES.includes(name) && Number(value) > 0) values.weight ??= value;
    else if (KIND_NAMES.includes(name) ? isAboutKind(value) : isOtherNameOfKind(name, value)) values.kind ??= value;
    else if (FIRST_TIME_NAMES.includes(name) && values.first === undefined && parseTime(value)) values.first = value;
    else if (LAST_TIME_NAMES.includes(name) && values.last === undefined && parseTime(value)) values.last = value;
  }

  private meaningOf(name: string): Meaning {
    const meaning = this.meanings.get(name) ?? { plain: plainName(name), kind: kindMeantBy(name) };
    if (this.meanings.size < MOST_NAMES_KEPT) this.meanings.set(name, meaning);
    return meaning;
  }
}
