import type { QueryResult } from '../engines/engine';
import { UsageError } from '../model/errors';
import type { Session } from './session';

export async function runQuery({ engine }: Session, text: string): Promise<QueryResult> {
  if (text.trim() === '') throw new UsageError('The query is empty. Give one statement, in quotes.');
  if (!engine.query)
    throw new UsageError('The memory engine has no query language. Choose the engine duckdb, or a store.');
  return engine.query(text);
}
