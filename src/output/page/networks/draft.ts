import type { Anonymizer } from '../../anonymize/anonymizer';
import type { Edge } from '../../../networks/network';
import type { QuestionContext } from '../../../scope/context';
import type { NodeFacts, PageNetwork, TimeAxis } from '../page-data';

/** What every part of a page is made from. */
export interface PageContext {
  context: QuestionContext;
  tweets: number;
  time?: TimeAxis;
  /** The teams that have tweets, the busiest first. */
  teams: string[];
  anonymizer?: Anonymizer;
}

/** Beyond this many tweets, a page does without what costs a pass over them and adds least. */
export const MANY_TWEETS = 200_000;

export interface DraftEdge extends Edge {
  /** As in `PageEdge`. */
  activity: number[];
  /** Some of the tweets behind it. */
  tweetIds: string[];
}

/** A network before its layout. Its edges name the keys of `nodes`, which never reach the page. */
export interface Draft extends Omit<PageNetwork, 'nodes' | 'edges'> {
  nodes: Map<string, NodeFacts>;
  edges: DraftEdge[];
}

export const accountName = ({ anonymizer }: PageContext, label: string): string => anonymizer?.account(label) ?? label;

export const hashtagName = ({ anonymizer }: PageContext, name: string): string => anonymizer?.hashtag(name) ?? name;
