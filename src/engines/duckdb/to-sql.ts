import type { Traversal } from '../../model/traversal';
import type { Statement } from '../engine';
import { toSql as compile } from '../sql/to-sql';
import { DUCKDB } from './dialect';

export const toSql = (traversal: Traversal): Statement => compile(DUCKDB, traversal);
