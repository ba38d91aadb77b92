import type Graph from 'graphology';
import type { ExportName, ExportOptions, NetworkOptions } from '../output/export/export';
import { buildNetwork, EXPORT_NAMES, exportTo } from '../output/export/export';
import type { TableRow, TweetExportOptions } from '../output/export/warehouse/export-tweets';
import type { ExportRow } from '../output/export/write-network';
import type { QuestionName, QuestionOptions, QuestionRow } from '../questions/catalog';
import { questionNamed } from '../questions/catalog';
import { checkOptions, checkText } from '../model/check-options';
import type { Option, OptionList } from '../model/option-list';
import { listOf, oneOf } from '../model/options';
import type { QuestionContext } from '../scope/context';
import {
  EXPORT_FILE_OPTION,
  PRINT_OPTIONS,
  WAREHOUSE_OPTION,
  OPEN_OPTIONS,
  optionsOfExport,
  optionsOfNetwork,
  optionsOfQuestion,
  TWEET_EXPORT_OPTIONS,
  VIEW_OPTIONS,
} from './options';
import type { Answer, Limit } from '../questions/question';
import { ask, checkAsking } from '../questions/question';
import type { Scope } from '../scope/scope';
import { runQuery } from './run-query';
import type { OpenOptions } from './session';
import { Session } from './session';
import type { ViewOptions, ViewRow } from '../output/page/write-view';
import { OutputGuard } from './output-guard';
import { storeNamed } from './stores';

/** Options may be left out when none of them is required. */
type Optional<Options> = Partial<Options> extends Options ? [options?: Options] : [options: Options];

/** Some tweets, ready for questions. Options are the commands' flags in camel case. */
export interface Collection {
  /** Asks a question by the name of its command, such as `'mentions top'`. */
  ask<Name extends QuestionName>(
    name: Name,
    ...options: Optional<QuestionOptions<Name>>
  ): Promise<Answer<QuestionRow<Name>>>;
  /** A network as a Graphology graph. `'graph'` is the whole property graph. Its attribute `warnings` lists any. */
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

/** The options of `open`, whichever way its source was given. */
function openOptionsOf(source: unknown): unknown {
  const isFiles = typeof source === 'string' || Array.isArray(source);
  return isFiles ? { files: source } : source;
}

/** Opens files of tweets, or a store. */
export async function open(source: string | readonly string[] | OpenOptions = {}): Promise<Collection> {
  const opening = checkOptions<OpenOptions>(OPEN_OPTIONS, openOptionsOf(source));
  const files = listOf(opening.options.files);
  const guard = new OutputGuard();
  guard.protectStore(storeNamed(opening.options.db));
  guard.check(OPEN_OPTIONS, opening.options);
  await guard.protectInputs(files);
  const session = await Session.open({ ...opening.options, files });

  /** Checks a method's options, and narrows the tweets to their scope. */
  async function begin<Options extends Scope>(
    list: OptionList,
    given: Options | undefined,
    check?: (options: Options) => void,
  ): Promise<{ options: Options; context: QuestionContext }> {
    const { options, warnings } = checkOptions<Options>(list, given);
    guard.check(list, options);
    check?.(options);
    const context = await session.contextFor(options);
    for (const warning of [...opening.warnings, ...warnings]) context.warn(warning);
    return { options, context };
  }

  /** Begins a method that writes to a file or a folder. */
  function beginWriting<Options extends Scope>(
    list: OptionList,
    given: Options | undefined,
    output: string,
    outputOption: Option,
  ): Promise<{ options: Options; context: QuestionContext }> {
    checkText('The file to write', output);
    return begin(list, given, (options) => guard.check({ ...list, output: outputOption }, { ...options, output }));
  }

  return {
    async ask(name, ...[given]) {
      const question = questionNamed(name);
      const list = optionsOfQuestion(question);
      const { options, context } = await begin<Scope & Limit>(list, given, (options) => checkAsking(question, options));
      return ask(question, context, options);
    },
    async network(name, given) {
      oneOf('The network', name, EXPORT_NAMES);
      const { options, context } = await begin(optionsOfNetwork(name), given);
      const { toGraphology } = await import('../output/export/to-graphology');
      const graph = toGraphology(await buildNetwork(name, context, options));
      graph.setAttribute('warnings', context.warnings);
      return graph;
    },
    async export(name, file, given) {
      oneOf('The network', name, EXPORT_NAMES);
      const { options, context } = await beginWriting(optionsOfExport(name), given, file, EXPORT_FILE_OPTION);
      return exportTo(name, context, file, options);
    },
    async exportTweets(folder, given) {
      const { options, context } = await beginWriting(TWEET_EXPORT_OPTIONS, given, folder, WAREHOUSE_OPTION);
      const { exportTweets } = await import('../output/export/warehouse/export-tweets');
      return exportTweets(context, folder, options);
    },
    async view(file, given) {
      const { options, context } = await beginWriting(VIEW_OPTIONS, given, file, PRINT_OPTIONS.output);
      const { writeView } = await import('../output/page/write-view');
      return writeView(context, file, options);
    },
    async query(text) {
      checkText('The query', text);
      const { rows } = await runQuery(session, text);
      return { rows, warnings: [...session.warnings, ...opening.warnings] };
    },
    close: () => session.close(),
  };
}
