// Each attribute is a text property of its tweet or user, such as `attribute_airline`.
import type { AttributeRecord } from '../../model/records/records';
import { compareText } from '../../model/text/order';

const PREFIX = 'attribute_';

const percentEncoded = (character: string): string => Buffer.from(character).toString('hex').replace(/../g, '%$&');

/** Punctuation is percent-encoded, since neo4j-admin gives it a meaning in a header. */
export const attributeProperty = (name: string): string => PREFIX + name.replace(/[^\p{L}\p{N}_]/gu, percentEncoded);

type Named = Pick<AttributeRecord, 'name' | 'value'>;

/** For `SET node += map`. Those of the `former` attributes that it no longer has are removed. */
export function attributeProperties(
  attributes: readonly Named[] = [],
  former: readonly { name: string }[] = [],
): Record<string, string | null> {
  const properties: Record<string, string | null> = {};
  for (const { name } of former) properties[attributeProperty(name)] = null;
  // Of several values that were stated for an account, the first counts.
  for (const { name, value } of attributes) properties[attributeProperty(name)] ??= value;
  return properties;
}

/** How far below the tweet's best record each attribute's record ranks, as JSON. Nothing if all came from the best. */
export function encodeRanks(attributes: readonly AttributeRecord[] = []): string | undefined {
  const lower = attributes.filter(({ below }) => below > 0);
  return lower.length > 0 ? JSON.stringify(lower.map(({ name, below }) => [name, below])) : undefined;
}

/** Cypher for a node's attributes, as pairs of property and value. */
export const attributePairsOf = (node: string): string =>
  `[property IN keys(${node}) WHERE property STARTS WITH '${PREFIX}' | [property, ${node}[property]]]`;

export function decodeAttributes(pairs: readonly [string, string][], ranks = '[]'): AttributeRecord[] {
  const lower = new Map(JSON.parse(ranks) as [string, number][]);
  const attributes = pairs.map(([property, value]) => {
    const name = decodeURIComponent(property.slice(PREFIX.length));
    return { name, value, below: lower.get(name) ?? 0 };
  });
  return attributes.sort((a, b) => compareText(a.name, b.name));
}
