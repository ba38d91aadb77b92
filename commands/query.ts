import { Args } from '@oclif/core';
import { FilesCommand } from '../src/cli/files-command';
import { limitFlags, outputFlags } from '../src/cli/flags/output';
import { filesArg, readFlags, sparkFlags, storeFlags } from '../src/cli/flags/source';
import { printResult } from '../src/cli/print-result';
import { withSession } from '../src/cli/with-session';
import { runQuery } from '../src/session/run-query';

export default class Query extends FilesCommand {
  static override summary = 'Run read-only SQL on a DuckDB store or a lake, or Cypher on Neo4j.';
  static override description =
    'Files are put in a temporary DuckDB store. docs/stores.md lists the tables and the labels.';
  static override examples = [
    'tweetgraph query "SELECT lang, count(*) AS tweets FROM tweets GROUP BY lang" --db season.duckdb',
    'tweetgraph query "MATCH (:Tweet)-[:TAGS]->(h) RETURN h.name, count(*) LIMIT 5" --db neo4j://localhost',
  ];
  static override usage = 'query QUERY [FILES...] [FLAGS]';
  static override args = {
    query: Args.string({ required: true, description: 'One statement, in quotes.', ignoreStdin: true }),
    ...filesArg,
  };
  static override flags = { ...storeFlags, ...sparkFlags, ...readFlags, ...limitFlags, ...outputFlags };

  async run(): Promise<void> {
    const options = await this.options(Query);
    const [text, ...files] = options.files;
    const result = await withSession({ ...options, files, engine: 'duckdb' }, async (session) => {
      const { columns, rows } = await runQuery(session, text);
      return { columns, rows: rows.slice(0, options.limit), warnings: session.warnings };
    });
    await printResult(result, options);
  }
}
