import type { Attribute } from '../../model/attributes';
import { foldAttribute, isNumber, storedValue } from '../../model/attributes';
import type { Cell } from '../../model/post';
import type { AttributeRecord } from '../../model/records/records';
import { wellFormed } from '../../model/text/fold';

/** Makes the records of one batch's cells, and notes which attributes they have. */
export class AttributeNames {
  private readonly byHeader = new Map<string, Attribute>();

  get list(): Attribute[] {
    return [...this.byHeader.values()];
  }

  recordOf(cell: Cell, owner: 'ofTweets' | 'ofAccounts'): AttributeRecord {
    const attribute = this.byHeader.get(cell.header) ?? this.add(cell.header);
    const value = storedValue(cell.value);
    attribute[owner] = true;
    attribute.isNumeric &&= isNumber(value);
    return { name: attribute.name, value: wellFormed(value), below: 0 };
  }

  private add(written: string): Attribute {
    const header = wellFormed(written);
    const attribute = { name: foldAttribute(header), header, isNumeric: true, ofTweets: false, ofAccounts: false };
    this.byHeader.set(written, attribute);
    return attribute;
  }
}
