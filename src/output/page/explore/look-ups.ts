// What the page asks of `tweetgraph serve`, and what it gets. The viewer imports this file, so it must not import
// Node's modules.
import type { NodeKind } from '../../../networks/network';
import type { ComparedKind, Comparison, Division } from '../compare/comparison-data';
import type { NodeFacts, PageData, PageEdge } from '../page-data';
import type { ShownTweet } from '../shown-tweet';

/** The parts of the scope that are set in the page. */
export const PAGE_SCOPE_FIELDS = [
  'since',
  'until',
  'hashtag',
  'lang',
  'text',
  'team',
  'game',
  'where',
  'groups',
  'group',
] as const;

/** Each value is as it would be typed after its flag. Semicolons part the tests of `where`. */
export type PageScope = Partial<Record<(typeof PAGE_SCOPE_FIELDS)[number], string>>;

export interface Match {
  kind: 'User' | 'Hashtag' | 'Domain';
  key: string;
  label: string;
  /** An account's display name. */
  name?: string;
  /** Its tweets or, in a network file, its links. */
  count: number;
}

/** What the menus offer. A network file has no tweets, and its scope is at most a period and a group. */
export interface Choices {
  hasTweets: boolean;
  teams: string[];
  games: { id: string; title: string }[];
  /** The values of `--groups`, and the groups of the one that is in force. */
  groups: string[];
  group: string[];
  attributes: string[];
  divisions: (Division & { title: string })[];
}

export interface Overview {
  /** Changes when the collection does. */
  version: string;
  data: PageData;
  /** The command line that writes the same page. */
  command: string;
  choices: Choices;
  warnings: string[];
}

/** Some nodes and edges of a network. The ends of an edge are places in this part's own `nodes`. */
export interface Part {
  version: string;
  nodes: NodeFacts[];
  edges: PageEdge[];
}

export interface Profile {
  name: string | null;
  followers: number | null;
  tweets: number | null;
  /** In ISO 8601. */
  first: string | null;
  last: string | null;
  topHashtags: string[];
  topDomains: string[];
}

export interface ListedTweet extends ShownTweet {
  id: string;
  /** It is a reply, or has one. */
  isInThread: boolean;
}

export interface ThreadTweet extends Omit<ListedTweet, 'isInThread'> {
  parent: string | null;
}

export interface RankedThread {
  root: Omit<ListedTweet, 'isInThread'>;
  tweets: number;
  users: number;
  depth: number;
}

/** What the time brush and the filter of kinds leave of a node's or an edge's tweets. */
export interface Narrowing {
  /** Instants: from the first, and before the second. */
  from?: number;
  to?: number;
  /** Kinds of link between accounts. */
  hiddenKinds?: string[];
}

export const TWEETS_PER_PAGE = 20;

/** Of an account's tweets: those that it posted, or those that link to it. By default, both. */
export const ROLES = ['author', 'mentioned'] as const;

/** What a look-up is about. */
export interface Basis {
  scope?: PageScope;
  /** The state of the collection to answer from. By default, the latest. */
  version?: string;
  /** Tells one open page from another, so that each keeps its own state. */
  reader?: string;
}

/** The header that gives the version that a reply is of. It is not the one asked for if that state is gone. */
export const VERSION_HEADER = 'Collection-Version';

/** A look-up is a POST of JSON to `/page/NAME`. Each also takes the fields of `Basis`. */
export interface LookUps {
  status: { request: object; reply: { version: string; isLive: boolean; scope: PageScope } };
  overview: { request: object; reply: Overview };
  search: { request: { query: string; kind?: NodeKind }; reply: Match[] };
  /**
   * A node with its strongest neighbours, apart from those to which the picture has `joined` it. Like a path, it comes
   * from memory, without the times and kinds of its edges or the sentiment and team of its nodes.
   */
  expand: {
    request: { network: string; key: string; label: string; kind?: NodeKind; drawn: string[]; joined: string[] };
    reply: Part & { remaining: number };
  };
  path: { request: { network: string; from: string; to: string }; reply: Part };
  /** Everything about the edges from each source to the target in the same place, and about their ends. */
  edges: { request: { network: string; sources: string[]; targets: string[] }; reply: Part };
  profile: { request: { key: string }; reply: Profile };
  /** The tweets of a node, or of the edge between two. */
  tweets: {
    request: Narrowing & { kinds: NodeKind[]; keys: string[]; role?: (typeof ROLES)[number]; page: number };
    reply: { total: number; tweets: ListedTweet[] };
  };
  /** `command` is the command line that gives the same rows. */
  compare: { request: Division & { by: ComparedKind }; reply: Comparison & { command: string } };
  /** The tweets that a row of a comparison counts. */
  itemTweets: {
    request: Division & { by: ComparedKind; part: string; item: string; page: number };
    reply: LookUps['tweets']['reply'];
  };
  threads: { request: object; reply: RankedThread[] };
  thread: { request: { id: string }; reply: { tweets: ThreadTweet[]; total: number } };
}

export type LookUpName = keyof LookUps;
export type RequestOf<Name extends LookUpName> = LookUps[Name]['request'];
export type ReplyOf<Name extends LookUpName> = LookUps[Name]['reply'];
