import type Graph from 'graphology';
import type { ExportName, ExportOptions, NetworkOptions } from '../output/export/export';
import { buildNetwork, EXPORT_NAMES, exportTo } from '../output/export/export';
import type { TableRow, TweetExportOptions } from '../output/export/warehouse/export-tweets';
import type { ExportRow } from '../output/export/write-network';
import type { QuestionName, QuestionOptions, QuestionRow } from '../questions/catalog';
import { questionNamed } from '../questions/catalog';
import { oneOf } from '../model/options';
import type { Answer } from '../questions/question';
import { ask } from '../questions/question';
import type { Scope } from '../scope/scope';
import { runQuery } from './run-query';
import type { OpenOptions } from './session';
import { Session } from './session';
import type { ViewOptions, ViewRow } from '../output/page/write-view';

/** Options may be left out when none of them is required. */
type Optional<Options> = Partial<Options> extends Options ? [options?: Options] : [options: Options];

/** Some tweets, ready for questions. Options are the commands' flags in camel case. */
export interface Collection {
  /** Asks a question by the name of its command, such as `'mentions top'`. */
  ask<Name extends QuestionName>(
    name: Name,
    ...options: Optional<QuestionOptions<Name>>
  ): Promise<Answer<QuestionRow<Name>>>;
  /** A network as a Graphology graph. `'graph'` is the whole property graph. */
  network<Name extends ExportName>(name: Name, options?: NetworkOptions<Name> & Scope): Promise<Graph>;
  /** Writes a network to a file, whose extension picks the format. */
  export<Name extends ExportName>(
    name: Name,
    file: string,
    options?: ExportOptions<Name> & Scope,
  ): Promise<Answer<ExportRow>>;
  /** Writes tweets, users and hourly sentiment into a folder, as partitioned Parquet. */
  exportTweets(folder: string, options?: TweetExportOptions & Scope): Promise<Answer<TableRow>>;
  /** Writes the viewer's page. */
  view(file: string, options?: ViewOptions & Scope): Promise<Answer<ViewRow>>;
  /** Runs read-only SQL on a DuckDB store, or read-only Cypher on Neo4j. */
  query(text: string): Promise<Answer<Record<string, unknown>>>;
  /** Releases the store, and removes a temporary one. */
  close(): Promise<void>;
}

/** Opens files of tweets, or a store. */
export async function open(source: string | readonly string[] | OpenOptions = {}): Promise<Collection> {
  const isOptions = (given: typeof source): given is OpenOptions => typeof given !== 'string' && !Array.isArray(given);
  const session = await Session.open(isOptions(source) ? source : { files: [source].flat() });
  const known = <Name extends ExportName>(name: Name): Name => oneOf('The network', name, EXPORT_NAMES) as Name;
  return {
    async ask(name, ...[options = {}]) {
      const question = questionNamed(name);
      question.check?.(options);
      return ask(question, await session.contextFor(options), options);
    },
    async network(name, options = {}) {
      const network = await buildNetwork(known(name), await session.contextFor(options), options);
      return (await import('../output/export/to-graphology')).toGraphology(network);
    },
    export: async (name, file, options = {}) => exportTo(known(name), await session.contextFor(options), file, options),
    exportTweets: async (folder, options = {}) =>
      (await import('../output/export/warehouse/export-tweets')).exportTweets(
        await session.contextFor(options),
        folder,
        options,
      ),
    view: async (file, options = {}) =>
      (await import('../output/page/write-view')).writeView(await session.contextFor(options), file, options),
    query: async (text) => ({ rows: (await runQuery(session, text)).rows, warnings: [...session.warnings] }),
    close: () => session.close(),
  };
}
