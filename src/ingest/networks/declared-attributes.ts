import type { AttributeValue } from '../../model/edge-list';
import { TweetgraphError } from '../../model/errors';
import { LIMITS } from '../limits';
import { numberOrText } from './node-labels';

interface Declaration {
  name: string;
  type?: string;
}

const NUMBER_TYPES = /^(?:(?:tiny|big)?int|integer|long|short|byte|float|double|bigdecimal|biginteger)$/i;

/** The attributes that GEXF, GraphML or GDF declares for its nodes, or for its edges. */
export class DeclaredAttributes {
  private readonly byId = new Map<string, Declaration>();
  private readonly byName = new Map<string, Declaration>();
  private readonly fallbacks = new Map<string, string>();

  constructor(private readonly file: string) {}

  declare(id: string, name: string, type: string | undefined): void {
    if (this.byId.size >= LIMITS.nodeAttributes) {
      throw new TweetgraphError(
        `${this.file} declares more than ${LIMITS.nodeAttributes} attributes, the limit. Remove some.`,
      );
    }
    this.byId.set(id, { name, type });
    this.byName.set(name, { name, type });
  }

  setDefault(id: string, value: string): void {
    const name = this.byId.get(id)?.name;
    if (name !== undefined) this.fallbacks.set(name, value);
  }

  nameOf(id: string): string | undefined {
    return this.byId.get(id)?.name;
  }

  /** The values of an item before any of its own are read. */
  defaults(): Map<string, string> {
    return new Map(this.fallbacks);
  }

  typed(values: ReadonlyMap<string, string>): Map<string, AttributeValue> {
    const typed = new Map<string, AttributeValue>();
    for (const [name, text] of values) {
      const type = this.byName.get(name)?.type ?? 'string';
      if (/^bool(?:ean)?$/i.test(type)) typed.set(name, /^(?:true|1)$/i.test(text.trim()));
      else typed.set(name, NUMBER_TYPES.test(type) ? numberOrText(text) : text);
    }
    return typed;
  }
}
