import type { Dialect } from './dialect';

/** An SQL engine that has a store's tables. */
export interface SqlReader {
  readonly dialect: Dialect;
  /** Lists are arrays, structs are objects, and integers are numbers. */
  rows<Shape>(select: string): Promise<Shape[]>;
  /** The same rows a chunk at a time, in bounded memory. */
  chunks<Shape>(select: string): AsyncIterable<Shape[]>;
}
