// What the columns of edge lists, and the attributes of edges, are called.
import type { LinkKind } from '../../../graph-schema/link-kinds';
import { plainName, words } from '../table/table';
import { kindNamed } from './edge-kinds';

/** The fields that `--column` can name in an edge list, beside `time`. */
export const EDGE_FIELDS = words('source target weight kind');

export const WEIGHT_NAMES = words(`weight weights edgeweight w count counts n freq frequency value strength links
  mentioncount mentionscount nummentions nmentions numberofmentions interactions occurrences times total num cnt
  peso poids gewicht`);
export const KIND_NAMES = words(`kind relationship relation edgetype linktype mentiontype interactiontype interaction
  tweettype type action label`);
export const FIRST_TIME_NAMES = words(`first relationshipdateutc createdat timestamp datetime time date tweetdate
  tweetdateutc tweetcreatedat created ts start`);
export const LAST_TIME_NAMES = words('last end');

/** Words that say what an end of an edge is, and not which end. */
const FILLERS = /(?:screenname|username|userid|user|node|vertex|account|handle|name|label)(?:s$)?|idstr|id$|^id/g;
const ACCOUNT_WORD = /screenname|user|account|handle/;

/** Pairs of names that mean an edge and nothing else. */
const SOURCES = words(`source sources src from sender origin ego 1 a u v1 x1 i actor1 mentioner mentioning retweeter
  retweeting replier whoretweet origen quelle`);
const TARGETS = words(`target targets tgt trg dst dest destination to receiver recipient alter 2 b v v2 x2 j actor2
  mentionee whopost destino ziel`);
/** The author of a tweet, which is a source only if there is a target beside it. */
const AUTHORS = words('author authors tweeter poster tweetauthor actor');

export interface EndName {
  end: 'source' | 'target';
  /** A table of tweets would not call a column so. */
  isSure: boolean;
  /** The kind of link that the name states, as `retweeted_user` does. */
  kind?: LinkKind;
}

/** Which end of an edge a column's name stands for, if any. */
export function endNamed(name: string): EndName | undefined {
  const plain = plainName(name);
  const stem = plain.replace(FILLERS, '');
  if (SOURCES.includes(stem)) return { end: 'source', isSure: true };
  if (TARGETS.includes(stem)) return { end: 'target', isSure: true };
  if (stem === '' ? ACCOUNT_WORD.test(plain) : AUTHORS.includes(stem)) return { end: 'source', isSure: false };
  if (/^(?:original|originalauthor|originaltweeter)$/.test(stem)) return { end: 'target', isSure: false };
  const kind = kindNamed(stem.replace(/author$/, ''));
  // `retweet_id` is a tweet's id, and `retweeted_id` may be one.
  const isTweetId = kind !== 'mention' && /id(?:str)?$/.test(plain) && !/user|author|account/.test(plain);
  return kind && !isTweetId ? { end: 'target', isSure: false, kind } : undefined;
}
