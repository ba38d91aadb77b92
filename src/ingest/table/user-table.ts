import { RecordFault } from '../faults';
import { countIn, flagIn, handleIn, valueOf } from './cells';
import { idIn } from './id-cells';
import { OwnColumns } from './own-columns';
import { columnsOf } from './profile';
import { plainName, words } from './table';
import type { TableKind } from './table-kind';

const NAMES = {
  id: words('useridstr userid authorid idstr id'),
  handle: words('screenname username handle'),
  name: words('name displayname'),
  location: words('location'),
  followers: words('followerscount followers'),
  verified: words('verified'),
};

/** The table of users in a dump or a workbook, which names the authors that its tweets give only by id. */
export const userTable: TableKind = (table, sink) => {
  const { title = '', names, isOneOfMany } = table;
  const plain = names.map(plainName);
  const indexOf = (field: keyof typeof NAMES): number =>
    plain.indexOf(NAMES[field].find((name) => plain.includes(name)) ?? '\n');
  if (!isOneOfMany || !/(?:user|author|account)s?$/i.test(title) || indexOf('id') < 0 || indexOf('handle') < 0)
    return undefined;
  if (plain.some((name) => /^(?:full|tweet)?text$/.test(name))) return undefined;
  const used = (Object.keys(NAMES) as (keyof typeof NAMES)[]).map(indexOf);
  const columns = columnsOf(table);
  const own = new OwnColumns(
    table,
    columns.filter(({ index }) => !used.includes(index)),
    columns,
    sink,
  );
  return {
    read({ cells }) {
      const value = (field: keyof typeof NAMES): string | undefined => valueOf(cells[indexOf(field)]);
      const { id } = idIn(value('id'), false);
      if (id === undefined) throw new RecordFault('the user has no usable id');
      sink.notice('user profile');
      const profile = { name: value('name'), location: value('location'), followers: countIn(value('followers')) };
      sink.account({ id, handle: handleIn(value('handle')), ...profile, verified: flagIn(value('verified')) });
      const attributes = own.read(cells)?.cells;
      if (attributes) sink.account({ id, attributes });
    },
  };
};
