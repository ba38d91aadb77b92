// The viewer imports this file's types, so it must not import Node's modules.
import type { KeepOption } from '../../model/attributes';
import type { DerivedField, RecordField } from '../../model/records/fields';
import type { OptionList } from '../../model/option-list';
import type { Condition, Field, Row } from '../../model/traversal';
import type { QuestionContext } from '../../scope/context';
import type { Attribute } from '../attribute';
import type { Findings } from '../coordination/findings';
import type { NetworkFilters } from '../filters/filters';
import type { MetricId } from '../metrics/catalog';
import type { Network, NetworkParts, NodeKind } from '../network';
import type { Figure, NetworkWording } from './wording';

/** What a network is built for. Only an export needs every attribute of the edges. */
export type Purpose = 'export' | 'page';

/** How the tweets behind some edges are found. */
export interface Trace {
  where: readonly Condition[];
  by: readonly Field[];
  /** A tweet can give one edge several rows, and counts once. */
  mayRepeatTweets?: boolean;
  /** The keys of the ends of the edge that a row counts for, and its kind. */
  edgeOf: (row: Row) => { source: string; target: string; kind: string };
}

/** How a network appears on the page. */
export interface PagePlan<Options> {
  wording: NetworkWording;
  /** What the circles can be sized by, the usual one first: each names a node attribute or a metric. */
  figures: readonly (MetricId | (Figure & { metric?: MetricId }))[];
  /** The menu goes on to list the rest of `METRICS`. */
  offersEveryMetric?: boolean;
  /** The part of the network that makes a good picture. */
  cut(whole: Network, filters: NetworkFilters): Network;
  /** The figures that are counted only for the nodes shown. */
  describeShown?(context: QuestionContext, shown: Network): Promise<Attribute[]>;
  /** Its figures `tweets` and `users` rank every value of this field, as their command does, even one with no edge. */
  rankedInTweets?: { kind: NodeKind; field: 'hashtag' | 'domain' };
  /** For a network of coordinated groups, as it was built: what lies behind it. Its groups are its communities. */
  findingsOf?(built: Network): Findings | undefined;
  /** An edge that no trace finds takes its kind from its attribute `kind`, and shows at every time. */
  traces(context: QuestionContext, options: Options, shown: Network): Trace[] | Promise<Trace[]>;
}

/** Some of a network's edges. Their ends are places in `labels`, which has all its nodes in their labels' order. */
export type EdgePage = Required<Pick<NetworkParts, 'labels' | 'sources' | 'targets' | 'weights' | 'edgeAttributes'>>;

/** One entry of `NETWORKS`: all that the exports, the page, `--anonymize` and the library know of a network. */
export interface NetworkDefinition<Options = object> {
  /** Its own options, beside the filters and the metrics that every network takes. */
  options?: OptionList<Options>;
  /** All that files need keep if they are opened only for its edges. By default, whatever their records state. */
  reads?: readonly RecordField[];
  /** The derived fields that it reads too. */
  derived?(options: Options): readonly DerivedField[];
  /** Throws for what `options` cannot state. It runs before any file is read. */
  check?(options: Options): void;
  /** The edges that weigh less than `leastWeight` will be dropped, so the engine may leave them out. */
  build(context: QuestionContext, options: Options, purpose: Purpose, leastWeight?: number): Promise<Network>;
  /** An export's edges of at least `minWeight`, a page at a time. With no page, the network is built whole. */
  edgePages?(context: QuestionContext, options: Options & Pick<NetworkFilters, 'minWeight'>): AsyncGenerator<EdgePage>;
  /** The metrics that its exports have unasked. */
  metrics: readonly MetricId[];
  /** Further columns for the nodes that are exported or shown. Those with no `disclosure` are personal. */
  describeNodes?(context: QuestionContext, network: Network, options?: KeepOption): Promise<Attribute[]>;
  /** A network without this has no tab. */
  page?: PagePlan<Options>;
}
