/** Where a table keeps what the mention network needs. Each number is a column's place. */
export interface PlainLayout {
  width: number;
  id: number;
  text: number;
  time: number;
  author: number;
  authorId?: number;
  lang?: number;
  /** A row with a value in one of these is not plain. */
  mustBeEmpty: number[];
  marksRetweets: boolean;
  marksReplies: boolean;
  /** The time of a row with these two cells, if it can be read. */
  timeOf(id: string, time: string): number | undefined;
}
