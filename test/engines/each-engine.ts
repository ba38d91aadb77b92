import { DuckDbEngine } from '../../src/engines/duckdb/duckdb-engine';
import { MemoryEngine } from '../../src/engines/memory/memory-engine';
import { Neo4jEngine } from '../../src/engines/neo4j/neo4j-engine';
import { describeWith } from '../support/needs';
import { useNeo4j } from '../support/neo4j';
import { scratchFile } from '../support/scratch';
import { openCompactingLake } from './lakes';

/** Declares the same tests for each engine. They are given `withEngine(work)`, which lends an empty one. */
export function describeEachEngine(declare, { memory = true } = {}) {
  const lending = (create) => async (work) => {
    const engine = await create();
    try {
      await work(engine);
    } finally {
      await engine.close();
    }
  };
  if (memory) describe('memory', () => declare(lending(() => new MemoryEngine())));
  describe('DuckDB', () => declare(lending(() => DuckDbEngine.temporary())));
  describeWith()('a lake', () => declare(lending(() => openCompactingLake(scratchFile('lake/')))));
  describeWith('java')('Neo4j', () => {
    const server = useNeo4j();
    declare(lending(() => server.empty().then(() => Neo4jEngine.open(server.url, { access: 'write' }))));
  });
}
