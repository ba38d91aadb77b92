import type { Account } from '../world/accounts';
import type { SimulatedTweet } from '../world/tweet';

/** Offsets count code points, as the API's do. */
interface Span {
  start: number;
  end: number;
}

export interface ApiText {
  /** The text as a JSON string. */
  json: string;
  hashtags: (Span & { tag: string })[];
  mentions: (Span & { account: Account })[];
}

const HASH = '#'.charCodeAt(0);
const AT = '@'.charCodeAt(0);
const isLowSurrogate = (unit: number): boolean => (unit & 0xfc00) === 0xdc00;
const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

function asciiJson(text: string): string {
  const json = JSON.stringify(text);
  const escaped = json.replace(/[\u0080-\uffff]/g, escapeUnit);
  // V8 would go on storing it at two bytes a character, and with it the whole page that it becomes a part of.
  return escaped === json ? json : Buffer.from(escaped, 'latin1').toString('latin1');
}

/** A tweet's text as both versions of the API give it: `&` as an entity, ASCII-only JSON, and located entities. */
export function apiText(tweet: SimulatedTweet): ApiText {
  const text = tweet.text.replaceAll('&', '&amp;');
  const hashtags: ApiText['hashtags'] = [];
  const mentions: ApiText['mentions'] = [];
  for (let index = 0, start = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit === HASH) {
      const tag = tweet.hashtags[hashtags.length];
      hashtags.push({ start, end: start + 1 + tag.length, tag });
    } else if (unit === AT) {
      const account = tweet.mentions[mentions.length];
      mentions.push({ start, end: start + 1 + account.handle.length, account });
    }
    if (!isLowSurrogate(unit)) start++;
  }
  return { json: asciiJson(text), hashtags, mentions };
}
