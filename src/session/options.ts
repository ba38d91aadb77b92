// The options that several commands share. A line here gives an option its flag, its check and its place in the guard.
import { SET_NAMES } from '../ingest/lists/topic-sets';
import type { ReadOptions } from '../ingest/reading';
import type { Option, OptionList } from '../model/option-list';
import { NETWORK_FORMATS } from '../output/export/write-network';
import { FORMATS } from '../output/formats';
import { COMMUNITY_OPTIONS } from '../networks/communities/options';
import type { NetworkFilters } from '../networks/filters/filters';
import { GROUPS_OPTION } from '../networks/mentions/groups';
import { COORDINATION_TAB_OPTIONS } from '../networks/coordination/options';
import { MENTION_OPTIONS } from '../networks/mentions/links';
import { METRIC_IDS } from '../networks/metrics/catalog';
import type { MetricOptions } from '../networks/prepare';
import type { ExportName } from '../output/export/export';
import { EXPORTS } from '../output/export/export';
import type { Limit } from '../questions/question';
import { SPLIT_OPTIONS } from '../questions/split/options';
import { THRESHOLD_OPTION } from '../analysis/sentiment/classes';
import type { Scope } from '../scope/scope';
import { NEO4J_FILE_NAMES } from '../output/export/neo4j-admin/csv-folder';
import { WAREHOUSE_NAMES } from '../output/export/warehouse/folder';

export const FILE_ENGINES = ['memory', 'duckdb'] as const;

// prettier-ignore
export const SCOPE_OPTIONS = {
  since: { type: 'text', or: 'date', group: 'SCOPE', value: 'TIME', summary: 'From this date or time on, as in 2015-11-21T15:00.' },
  until: { type: 'text', or: 'date', group: 'SCOPE', value: 'TIME', summary: 'Before this date or time.' },
  tz: { type: 'text', group: 'SCOPE', value: 'ZONE', summary: 'The zone for typed dates, weekdays and hours. Default: UTC.' },
  lang: { type: 'text', many: true, group: 'SCOPE', value: 'CODE', summary: 'Tweets in any of these languages, detected where none is stated.' },
  hashtag: { type: 'text', many: true, group: 'SCOPE', value: 'TAG', summary: 'Tweets with any of these hashtags.' },
  allHashtags: { type: 'text', many: true, group: 'SCOPE', value: 'TAG', summary: 'Tweets with every one of these hashtags.' },
  text: { type: 'text', group: 'SCOPE', value: 'WORDS', summary: 'Tweets with all these whole words, in any case. Inner "quotes" make a phrase.' },
  domain: { type: 'text', many: true, group: 'SCOPE', value: 'NAME', summary: 'Tweets that link to any of these sites, such as bbc.co.uk.' },
  mentioning: { type: 'text', many: true, group: 'SCOPE', value: 'USER', summary: 'Tweets that mention, reply to, quote or retweet any of these.' },
  author: { type: 'text', many: true, group: 'SCOPE', value: 'USER', summary: 'Tweets by any of these handles or ids.' },
  where: { type: 'text', many: true, keepsCommas: true, group: 'SCOPE', value: 'NAME=VALUE', summary: 'Tweets whose attribute, or their author\'s, has this value. Also != < <= > >=.' },
  groups: { ...GROUPS_OPTION, group: 'SCOPE' },
  group: { type: 'text', or: 'number', many: true, group: 'SCOPE', value: 'NAME', summary: 'Tweets by the members of any of these groups of --groups.' },
  retweets: { type: 'boolean', negatable: true, group: 'SCOPE', summary: 'With --no-retweets, leave retweets out.' },
  team: { type: 'text', many: true, group: 'SCOPE', value: 'NAME', summary: "Tweets in a team's games that carry its markers." },
  game: { type: 'text', many: true, group: 'SCOPE', value: 'ID', summary: 'Tweets about any of these games.' },
  duringGames: { type: 'boolean', group: 'SCOPE', summary: 'Tweets of any subject that fall within a game.' },
  near: { type: 'text', or: 'numbers', group: 'SCOPE', value: 'LAT,LON', summary: 'Tweets within --radius of this point.' },
  radius: { type: 'text', group: 'SCOPE', value: 'DISTANCE', summary: 'With its unit, as in 5mi, 8km or 500m.' },
  bbox: { type: 'text', or: 'numbers', group: 'SCOPE', value: 'W,S,E,N', summary: 'Tweets in this box of longitudes and latitudes.' },
  places: { type: 'boolean', group: 'SCOPE', summary: "With no exact position, use the centre of a tweet's town or place." },
  topic: { type: 'text', many: true, group: 'SCOPE', value: 'NAME', summary: 'Tweets on any of these topics, such as music.' },
  set: { type: 'text', reaches: 'input', builtIn: SET_NAMES, group: 'SCOPE', value: 'FILE', summary: 'Topics of your own for --topic, in YAML, JSON or CSV.' },
  encoding: { type: 'text' },
} as const satisfies OptionList<Scope>;

// prettier-ignore
export const READ_OPTIONS = {
  strict: { type: 'boolean', group: 'INPUT', summary: 'Fail on a record that cannot be read, instead of skipping it.' },
  inputTz: { type: 'text', group: 'INPUT', value: 'ZONE', summary: 'The zone of times that a file gives without one.' },
  dateOrder: { type: 'text', choices: ['dmy', 'mdy'], group: 'INPUT', summary: 'How to read 01/02/2024 when the file does not settle it.' },
  encoding: { type: 'text', group: 'INPUT', value: 'NAME', summary: 'The encoding, if neither Unicode nor Windows-1252.' },
  postedBy: { type: 'text', group: 'INPUT', value: 'HANDLE', summary: "The author of tweets that name none, as in a file of one account's tweets." },
  keep: { type: 'text', many: true, group: 'INPUT', value: 'NAME', summary: 'Keep only these columns or JSON paths as attributes, or none.' },
  columns: { type: 'object' },
} as const satisfies OptionList<ReadOptions>;

// prettier-ignore
export const STORE_OPTIONS = {
  db: { type: 'text', reaches: 'store', group: 'INPUT', value: 'FILE|DIR|URL', summary: 'A DuckDB file, a FOLDER/ for a lake, or a neo4j:// URL. Default: $TWEETGRAPH_DB, or tweetgraph.duckdb.' },
  wait: { type: 'number', min: 0, group: 'INPUT', value: 'SECONDS', summary: 'How long to wait for a store that another program holds. Default: 30.' },
} as const satisfies OptionList;

// prettier-ignore
export const SPARK_OPTIONS = {
  spark: { type: 'text', group: 'INPUT', value: 'URL', summary: 'Have a Spark cluster do the work for a lake, as in sc://host:15002.' },
  sparkPath: { type: 'text', group: 'INPUT', value: 'PATH', summary: "The cluster's name for the lake's folder, if it has another." },
} as const satisfies OptionList;

// prettier-ignore
export const COMPACT_OPTIONS = {
  db: { ...STORE_OPTIONS.db, value: 'FOLDER/', summary: 'The lake. Default: $TWEETGRAPH_DB.' },
  grace: { type: 'text', value: 'DURATION', summary: 'How long replaced files are kept for questions that are reading them. Default: 1h.' },
  ...SPARK_OPTIONS,
  wait: { ...STORE_OPTIONS.wait, summary: 'How long to wait for Spark to answer. Default: 30.' },
} as const satisfies OptionList;

export const IMPORT_OPTIONS = {
  ...STORE_OPTIONS,
  ...READ_OPTIONS,
  onProgress: { type: 'function' },
  onNotice: { type: 'function' },
} as const satisfies OptionList;

// prettier-ignore
export const OPEN_OPTIONS = {
  ...IMPORT_OPTIONS,
  ...SPARK_OPTIONS,
  onTasks: { type: 'function' },
  files: { type: 'text', many: true },
  nodeTable: { type: 'text', reaches: 'input', group: 'INPUT', value: 'FILE', summary: "Labels and attributes for a network file's nodes, as CSV or TSV." },
  // Programs may still pass these two, which have no effect.
  derived: { type: 'text', many: true },
  linksOnly: { type: 'boolean' },
  engine: { type: 'text', choices: FILE_ENGINES, group: 'INPUT', summary: 'Where FILES are held. Default: memory, or a temporary store if they are large.' },
} as const satisfies OptionList;

// prettier-ignore
export const LIMIT_OPTIONS = {
  limit: { type: 'integer', min: 0, group: 'OUTPUT', value: 'N', summary: 'The most rows to give. Rankings give 10.' },
  all: { type: 'boolean', excludes: 'limit', group: 'OUTPUT', summary: 'Give every row.' },
} as const satisfies OptionList<Limit>;

/** How the command line prints an answer. */
// prettier-ignore
export const PRINT_OPTIONS = {
  format: { type: 'text', choices: FORMATS, unlisted: ['json'], excludes: 'json', group: 'OUTPUT', summary: 'Default: table, or what the name after -o ends in.' },
  json: { type: 'boolean', group: 'OUTPUT', summary: 'Print {"rows": […], "warnings": […]}, with numbers unrounded.' },
  output: { type: 'text', reaches: 'output', letter: 'o', group: 'OUTPUT', value: 'FILE', summary: 'Write to this file.' },
} as const satisfies OptionList;

// prettier-ignore
export const FILTER_OPTIONS = {
  ignore: { type: 'text', many: true, group: 'NETWORK', value: 'NAME', summary: 'Leave out these nodes, such as the one searched for.' },
  backbone: { type: 'number', above: 0, max: 1, group: 'NETWORK', value: 'ALPHA', summary: 'Keep the edges that the disparity filter finds significant at this level, such as 0.05.' },
  minWeight: { type: 'number', min: 0, group: 'NETWORK', value: 'N', summary: 'Keep edges of at least this weight.' },
  top: { type: 'integer', min: 1, group: 'NETWORK', value: 'N', summary: 'Keep at most this many nodes: those whose edges weigh most.' },
  minComponent: { type: 'integer', min: 0, group: 'NETWORK', value: 'N', summary: 'Keep connected parts of at least this many nodes.' },
} as const satisfies OptionList<NetworkFilters>;

// prettier-ignore
export const METRIC_OPTIONS = {
  metrics: { type: 'text', many: true, choices: METRIC_IDS, value: 'METRIC', summary: `Further metrics for the nodes: ${METRIC_IDS.join(', ')}.` },
  ...COMMUNITY_OPTIONS,
} as const satisfies OptionList<MetricOptions>;

export const ANONYMIZE_OPTION = {
  anonymize: {
    type: 'boolean',
    summary: 'Replace accounts with pseudonyms, and leave out names, ids, text and exact positions.',
    description:
      'Pseudonyms differ in every run, unless the environment variable TWEETGRAPH_SALT holds a secret. Attributes are left out unless --keep names them.',
  },
  keep: { type: 'text', many: true },
} as const satisfies OptionList;

// prettier-ignore
export const DESTINATION_OPTIONS = {
  format: { type: 'text', choices: NETWORK_FORMATS, group: 'OUTPUT', summary: 'The format, whatever the extension.' },
  nodes: { type: 'text', reaches: 'output', group: 'OUTPUT', value: 'FILE', summary: 'Also write a table of the nodes, as CSV, TSV, Excel or Parquet.' },
} as const satisfies OptionList;

/** What the library's `network` takes for one of the networks. */
export const optionsOfNetwork = (name: ExportName): OptionList => ({
  ...EXPORTS[name].options,
  ...FILTER_OPTIONS,
  ...METRIC_OPTIONS,
  ...ANONYMIZE_OPTION,
  ...SCOPE_OPTIONS,
});

/** What the library's `export` takes. */
export const optionsOfExport = (name: ExportName): OptionList => ({
  ...optionsOfNetwork(name),
  ...DESTINATION_OPTIONS,
  format: { ...DESTINATION_OPTIONS.format, unlisted: ['neo4j'] },
});

/** The file of a network's export, or the folder that `--format neo4j` fills. */
export const EXPORT_FILE_OPTION = {
  ...PRINT_OPTIONS.output,
  replacesInFolder: ({ format }) => (format === 'neo4j' ? NEO4J_FILE_NAMES : undefined),
  summary: 'The file to write. Its extension picks the format. Default: CSV on standard output.',
} as const satisfies Option;

/** The folder of Parquet files that `export tweets` writes. */
export const WAREHOUSE_OPTION = {
  ...PRINT_OPTIONS.output,
  replacesInFolder: () => WAREHOUSE_NAMES,
  value: 'DIR',
  summary: 'The folder to write.',
} as const satisfies Option;

export const TWEET_EXPORT_OPTIONS = { ...THRESHOLD_OPTION, ...ANONYMIZE_OPTION, ...SCOPE_OPTIONS };

/** What `view` and `serve` share. */
// prettier-ignore
export const PAGE_OPTIONS = {
  title: { type: 'text', value: 'TEXT', summary: "The page's heading." },
  colours: { type: 'text', many: true, value: 'NAME=#RRGGBB', summary: 'Your own colours for groups, teams or communities, as in labour=#d50000.' },
  source: { type: 'text', value: 'TEXT', summary: "Whom or what a figure's source line credits." },
  ...COORDINATION_TAB_OPTIONS,
  ...MENTION_OPTIONS,
  ...FILTER_OPTIONS,
  ...METRIC_OPTIONS,
  ...SCOPE_OPTIONS,
  top: { ...FILTER_OPTIONS.top, summary: 'Keep at most this many nodes in each network. Default: 250 hashtags, and every account unless there are over 20,000.' },
} as const satisfies OptionList;

// prettier-ignore
export const VIEW_OPTIONS = {
  ...PAGE_OPTIONS,
  ...ANONYMIZE_OPTION,
  split: { ...SPLIT_OPTIONS.split, summary: 'Add a Compare tab for the values of an attribute, or each group, lang, hour, day, week or month.' },
  splitAt: { ...SPLIT_OPTIONS.splitAt, summary: 'Add a Compare tab for the tweets before this time, and those from it on.' },
  network: { type: 'text', group: 'FIGURE', value: 'NAME', summary: "The network to draw, such as hashtags. Default: the page's first." },
  sizeBy: { type: 'text', group: 'FIGURE', value: 'METRIC', summary: 'What sizes the circles, such as pagerank.' },
  colourBy: { type: 'text', group: 'FIGURE', value: 'NAME', summary: 'What colours them: community, camp, sentiment, team, or an attribute of accounts.' },
} as const satisfies OptionList;

/** Every option of a question: its own, the scope, the split and the limit. */
export const optionsOfQuestion = ({ options }: { options?: object }): OptionList => ({
  ...SCOPE_OPTIONS,
  ...SPLIT_OPTIONS,
  ...LIMIT_OPTIONS,
  ...options,
});

/** What `report` takes beside the scope. */
// prettier-ignore
export const REPORT_OPTIONS = {
  title: { type: 'text', value: 'TEXT', summary: "The report's heading. By default, it names what most tweets are about." },
  source: { type: 'text', value: 'TEXT', summary: 'Whom or what the report credits for its data.' },
  kinds: MENTION_OPTIONS.kinds,
  ...ANONYMIZE_OPTION,
  ...SPLIT_OPTIONS,
} as const satisfies OptionList;
