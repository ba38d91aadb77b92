import type { QuestionContext } from '../../scope/context';
import type { Anonymizer } from '../anonymize/anonymizer';
import type { TimeAxis } from './page-data';

/** What every part of a page is made from. */
export interface PageContext {
  context: QuestionContext;
  tweets: number;
  time?: TimeAxis;
  /** The teams that have tweets, the busiest first. */
  teams: string[];
  anonymizer?: Anonymizer;
  /** The page comes from `serve`, where the reader can bring in what it leaves out. */
  isServed: boolean;
  /** Leave out what takes a pass over the tweets: the times and kinds of edges, and the sentiment and team of nodes. */
  isOutline?: boolean;
}

/** Beyond this many tweets, a page does without what costs a pass over them and adds least. */
export const MANY_TWEETS = 200_000;

export const hashtagName = ({ anonymizer }: PageContext, name: string): string => anonymizer?.hashtag(name) ?? name;
