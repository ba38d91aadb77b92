import type { Sink } from '../sink';
import type { RowReader, Table } from './table';

/** Gives a reader if the table is of this kind. */
export type TableKind = (table: Table, sink: Sink) => RowReader | undefined;
