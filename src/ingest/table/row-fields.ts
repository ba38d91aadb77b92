import { parseTime } from '../../model/time/parse';
import { accountOf } from '../connect';
import { excerpt } from '../faults';
import type { Account } from '../../model/post';
import type { Sink } from '../sink';
import { decodeEntities } from '../text/html';
import { handleIn, unguarded, valueOf } from './cells';
import type { Field } from './column-names';
import { type IdCell, idIn, idInUrl, isRoundedColumn, timeInId } from './id-cells';
import { decodeBytesLiteral, unescapeBreaks } from './literal';
import type { Mapping } from './mapping';
import type { Table } from './table';
import type { Witness } from './time-settler';

const OWN_HEADER = 'id,createdAt,author,text';

/** Gives the fields of whichever row of a table is in `cells`. */
export class RowFields {
  cells: string[] = [];
  private readonly roundedColumns = new Map<Field, boolean>();
  private readonly warnedOfRounding = new Set<Field>();
  /** Our own TSV and twarc-csv keep each tweet on one line by writing `\n`. */
  private readonly hasEscapes: boolean;
  private readonly entityColumns: number[];

  constructor(
    private readonly mapping: Mapping,
    table: Table,
    private readonly sink: Sink,
  ) {
    const listsMentions = mapping.mentions?.plain.startsWith('entities');
    this.entityColumns = table.names.flatMap((name, index) =>
      listsMentions && name.startsWith('entities.') ? index : [],
    );
    const isTwarc = table.names.some((name) => /^(?:__twarc|referenced_tweets|public_metrics)\./.test(name));
    this.hasEscapes = table.format === 'TSV' ? table.names.join() === OWN_HEADER : table.format === 'CSV' && isTwarc;
  }

  /** Whether the row has any of the API's entities, and so lists all its mentions. */
  get hasEntities(): boolean {
    return this.entityColumns.some((index) => valueOf(this.cells[index]) !== undefined);
  }

  has(field: Field): boolean {
    return this.mapping[field] !== undefined;
  }

  columnName(field: Field): string {
    return this.mapping[field]?.plain ?? '';
  }

  value(field: Field): string | undefined {
    const column = this.mapping[field];
    return column && valueOf(this.cells[column.index]);
  }

  text(field: Field): string | undefined {
    const value = this.value(field);
    if (value === undefined) return undefined;
    return decodeEntities(unguarded(decodeBytesLiteral(this.hasEscapes ? unescapeBreaks(value) : value)));
  }

  /** An id that can be trusted. A rounded one is dropped, with a warning. */
  id(field: Field): string | undefined {
    const { id, rounded } = this.idCell(field);
    if (rounded && !this.warnedOfRounding.has(field)) {
      this.warnedOfRounding.add(field);
      const effect = field === 'id' ? 'Tweets are told apart by author, time and text instead' : 'They were left out';
      this.sink.warn(
        `the ids in the column ${excerpt(this.mapping[field]?.name ?? '')} were rounded, as a spreadsheet does ` +
          `(${excerpt(this.value(field) ?? '')}). ${effect}. To keep them, export the file again with ids as text.`,
      );
    }
    return id;
  }

  /** The tweet's id: from its link, when the id column is missing, rounded or a row number. */
  tweetId(): string | undefined {
    return this.isLinkBetter() ? idInUrl(this.value('url')) : this.id('id');
  }

  account(idField: Field, handleField: Field): Account | undefined {
    return accountOf(this.id(idField), handleIn(this.value(handleField)));
  }

  /** The time as written, with any clock and zone from columns of their own. */
  writtenTime(): string | undefined {
    const date = this.value('time');
    const clock = this.value('clock');
    if (date === undefined || clock === undefined) return date;
    const day = date.replace(/[T ]00:00(?::00(?:\.0+)?)?$/, '');
    return day.includes(':') || /^\d{9,}/.test(day) ? date : `${day} ${clock}`;
  }

  witness(): Witness | undefined {
    const time = parseTime(this.writtenTime() ?? '');
    if (!time) return undefined;
    const needsId = time.offset === undefined || time.dmy !== time.mdy || time.zoneName === 'CST';
    return [time, needsId ? timeInId(this.tweetIdCell()) : undefined];
  }

  tweetIdCell(): IdCell {
    return this.isLinkBetter() ? { id: idInUrl(this.value('url')) } : this.idCell('id');
  }

  private isLinkBetter(): boolean {
    if (!this.has('url')) return false;
    const cell = this.idCell('id');
    if (cell.id !== undefined && timeInId(cell)) return false;
    const linked = idInUrl(this.value('url'));
    // A link that disagrees with what is left of the id leads to some other tweet.
    if (cell.rounded) return Math.abs(Number(linked) - cell.rounded[0]) <= cell.rounded[1];
    return linked !== undefined;
  }

  private idCell(field: Field): IdCell {
    const value = this.value(field);
    if (value === undefined) return {};
    if (!this.roundedColumns.has(field))
      this.roundedColumns.set(field, isRoundedColumn(this.mapping[field]?.values ?? []));
    return idIn(value, this.roundedColumns.get(field) === true);
  }
}
