import { DuckDbEngine } from '../../src/engines/duckdb/duckdb-engine';
import { MemoryEngine } from '../../src/engines/memory/memory-engine';
import { Neo4jEngine } from '../../src/engines/neo4j/neo4j-engine';
import { SparkBackend } from '../../src/engines/spark/spark-backend';
import { describeWith } from '../support/needs';
import { useNeo4j } from '../support/neo4j';
import { scratchFile } from '../support/scratch';
import { useSpark } from '../support/spark';
import { openCompactingLake, openLake } from './lakes';

/** Declares the same tests for each engine. They are given `withEngine(work)`, which lends an empty one.
 * A lake asks for fewer `runs` of a property. Spark takes seconds for each merge, so it joins only where it is asked for, and is given `{ isSlow: true }`. */
export function describeEachEngine(declare, { memory = true, spark = false } = {}) {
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
  describeWith()('a lake', () =>
    declare(
      lending(() => openCompactingLake(scratchFile('lake/'))),
      { runs: 8 },
    ),
  );
  if (spark) {
    describeWith('spark')('Spark', () => {
      const cluster = useSpark();
      const backend = (lake) => SparkBackend.open(lake, { spark: cluster.url });
      declare(
        lending(() => openLake(scratchFile('lake/'), backend)),
        { isSlow: true },
      );
    });
  }
  describeWith('java')('Neo4j', () => {
    const server = useNeo4j();
    declare(lending(() => server.empty().then(() => Neo4jEngine.open(server.url, { access: 'write' }))));
  });
}
