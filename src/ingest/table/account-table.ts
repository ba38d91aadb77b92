// A user's own table of accounts: a handle or an id, and columns such as party, which become the accounts' attributes.
import { RecordFault } from '../faults';
import type { Sink } from '../sink';
import { handleIn, isHandle } from './cells';
import type { Choices } from './choosing/choices';
import { noteOn } from './choosing/explain';
import { isNumericId } from './column-checks';
import { idIn, isRoundedColumn } from './id-cells';
import { hasHeader, OwnColumns } from './own-columns';
import { type Column, columnsNamed } from './profile';
import { type RowReader, words } from './table';

const HANDLE_NAMES = words(`screenname userscreenname twitterhandle handle twitterusername username authorusername
  twitter twitteraccount account user author`);
const ID_NAMES = words('useridstr userid authorid accountid twitteruserid twitterid did user account author');
/** A column named only `id` is the accounts' if the file's name or another column says that they are accounts. */
const ABOUT_ACCOUNTS = /user|author|account|member|part(?:y|ies)|follower/i;
/** An account has one row. With more repeats than this, the rows are something else, such as tweets. */
const MOST_REPEATS = 0.2;

interface Keys {
  handle?: Column;
  id?: Column;
}

function keysOf(choices: Choices): Keys {
  const { outerColumns: columns, table } = choices;
  const given = (field: 'author' | 'authorId'): Column | undefined =>
    choices.isGiven(field) ? choices.mapping[field] : undefined;
  const isId = (value: string): boolean => isNumericId(value) || value.startsWith('did:');
  const ids = (names: string[]): Column | undefined =>
    columnsNamed(columns, names).find((column) => column.mostly(isId));
  const id = given('authorId') ?? ids(ID_NAMES);
  const handle =
    given('author') ?? columnsNamed(columns, HANDLE_NAMES).find((column) => column !== id && column.mostly(isHandle));
  if (handle ?? id) return { handle, id };
  const isAboutAccounts = [table.title ?? '', ...table.names].some((name) => ABOUT_ACCOUNTS.test(name));
  return { id: isAboutAccounts ? ids(['idstr', 'id']) : undefined };
}

function namesEachOnce({ values, variety }: Column): boolean {
  const repeats = values.length - variety;
  // A short table may have one slip, unless all its rows are of one account.
  return repeats <= MOST_REPEATS * values.length || (repeats === 1 && variety > 1);
}

/** Gives nothing unless the table names accounts, one to a row, and has something to say of them. */
export function openAccountTable(choices: Choices, sink: Sink): RowReader | undefined {
  const { table, outerColumns } = choices;
  // A dump has many tables that refer to accounts.
  if (!table.hasHeader || (table.isOneOfMany && table.format !== 'xlsx' && !ABOUT_ACCOUNTS.test(table.title ?? '')))
    return undefined;
  // A stray record among tweets is a fault to report.
  if (table.format === 'JSON records' && sink.report.posts > 0) return undefined;
  const { handle, id } = keysOf(choices);
  const key = handle ?? id;
  const others = outerColumns.filter((column) => column !== handle && column !== id && hasHeader(column));
  if (!key || others.length === 0 || !namesEachOnce(key)) return undefined;

  const own = new OwnColumns(table, others, others, sink);
  const areIdsRounded = isRoundedColumn(id?.values ?? []);
  sink.format(`accounts (${table.format})`);
  sink.report.columns = { ...(handle && { author: handle.name }), ...(id && { authorId: id.name }) };
  sink.preview?.explain([
    ...(handle ? [{ field: 'author', ...noteOn(handle, 'it names the account of each row') }] : []),
    ...(id ? [{ field: 'authorId', ...noteOn(id, 'it gives the id of the account of each row') }] : []),
    ...others.map((column) =>
      noteOn(column, own.kept.has(column) ? 'an attribute of the account' : '--keep leaves it out', own),
    ),
  ]);
  return {
    read({ cells }) {
      if (!table.isSparse && cells.slice(table.names.length).some((cell) => cell.trim() !== '')) {
        throw new RecordFault(`the row has ${cells.length} cells where ${table.names.length} are expected`);
      }
      const stated = idIn(id?.read(cells), areIdsRounded);
      const account = { id: stated.id, handle: handleIn(handle?.read(cells)) };
      if (account.id === undefined && account.handle === undefined) {
        throw new RecordFault(
          stated.rounded ? "a spreadsheet has rounded the account's id" : 'the row names no account',
        );
      }
      sink.report.accounts = (sink.report.accounts ?? 0) + 1;
      sink.account({ ...account, attributes: own.read(cells)?.cells ?? [] });
    },
  };
}
