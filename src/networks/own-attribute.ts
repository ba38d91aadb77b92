import { typedValue } from '../model/attributes';
import type { AttributeColumn } from '../scope/attribute-columns';
import type { Attribute } from './attribute';

/** One of the user's own columns, for a network's nodes. It is personal unless `--keep` named it. */
export const ownAttribute = (own: AttributeColumn, textAt: (node: number) => string | undefined): Attribute => ({
  name: own.column,
  type: own.isNumeric ? 'float' : 'string',
  disclosure: own.isNamed ? 'unchanged' : undefined,
  at: (node) => typedValue(own, textAt(node)),
});
