import type { FixtureList } from '../analysis/games/fixtures';
import type { Attribute } from '../model/attributes';
import type { EdgeList } from '../model/edge-list';
import type { Disagreement } from '../model/records/merge-attributes';
import type { AccountAttribute, Batch, UserRef } from '../model/records/records';
import type { User } from '../model/records/user-directory';
import type { NumberedPage, NumberedRows } from './numbered-rows';
import type { Row, Traversal } from '../model/traversal';

export interface Statement {
  language: 'SQL' | 'Cypher';
  text: string;
  parameters: Record<string, unknown>;
}

export interface QueryResult {
  columns: string[];
  rows: Record<string, unknown>[];
}

/** Of the whole mention network: a value of each metric for each account's key. */
export interface KeptMetrics {
  keys: readonly string[];
  pagerank: readonly number[];
  community: readonly number[];
}

/** Holds the property graph and runs traversals on it. It knows no question. */
export interface Engine {
  /** Present when the input is a network file. There are then no tweets, and every method fails, saying so. */
  readonly edgeList?: EdgeList;
  /** Merges the batches into the graph. Gives, for each source, how many of its tweets were not collected before. */
  store(batches: AsyncIterable<Batch>, onDisagreement?: (found: Disagreement) => void): Promise<number[]>;
  /** Everything stored, as batches that another engine can store: accounts first, then tweets. */
  dump(): AsyncIterable<Batch>;
  traverse(traversal: Traversal): Promise<Row[]>;
  /** The same rows a part at a time, in bounded memory. */
  scan(traversal: Traversal): AsyncIterable<Row[]>;
  /** A quicker way to the rows of a traversal that groups and orders by names alone, in an engine that has one. */
  numbered?(traversal: Traversal): Promise<NumberedRows>;
  /** The same rows a page at a time, so that only the names are ever held whole. */
  numberedPages?(traversal: Traversal): AsyncIterable<NumberedPage>;
  /** The user that each key, id or `@handle` stands for. Unknown ones are left out. */
  usersOf(refs: readonly UserRef[]): Promise<Map<UserRef, User>>;
  /** Every user, whether or not a collected tweet names it, in the order of their keys. */
  allUsers(): Promise<User[]>;
  /** The attributes that tweets or accounts have, in the order of their names. */
  attributes(): Promise<Attribute[]>;
  /** Every value that was stated for an account's attributes, with the account's key, by key, name and value. */
  accountAttributes(): Promise<AccountAttribute[]>;
  /** The teams and games, as their files stated them. */
  fixtures(): Promise<FixtureList>;
  /** The last checkpoint stored under a name. */
  checkpoint(name: string): Promise<string | undefined>;
  /** What `keepMetrics` was given since the tweets last changed, for some accounts or for all. */
  keptMetrics?(keys?: readonly string[]): Promise<KeptMetrics | undefined>;
  /** Has the metrics stored when the engine is closed, if the store can be written then. */
  keepMetrics?(metrics: KeptMetrics): Promise<void>;
  /** What a traversal becomes, in an engine that has a query language. */
  statement?(traversal: Traversal): Statement;
  /** Runs a read-only query in that language. */
  query?(text: string): Promise<QueryResult>;
  close(): Promise<void>;
}
