import type { Account } from './accounts';
import type { Language, Place } from './places';

export interface SimulatedTweet {
  id: string;
  at: number;
  author: Account;
  text: string;
  lang: Language;
  hashtags: string[];
  /** Every account whose handle is in the text, in the order in which they stand there. */
  mentions: Account[];
  /** An earlier tweet, which is never a retweet itself. */
  reference?: { kind: 'retweet' | 'reply' | 'quote'; tweet: SimulatedTweet };
  conversationId: string;
  likes: number;
  retweets: number;
  impressions: number;
  position?: { lat: number; lon: number; place: Place };
}

/** The tweet that this one refers to in that way, if it does. */
export const referenced = (
  { reference }: SimulatedTweet,
  kind: 'retweet' | 'reply' | 'quote',
): SimulatedTweet | undefined => (reference?.kind === kind ? reference.tweet : undefined);
