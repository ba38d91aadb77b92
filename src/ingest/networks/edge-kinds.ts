// The ways in which files write the kind of a link: as a word in a cell, or in the name of a count or a flag.
import type { LinkKind } from '../../../graph-schema/link-kinds';
import { plainName, words } from '../table/table';

const KIND_WORDS: Record<LinkKind, string[]> = {
  retweet: words('retweet retweets retweeted rt repost reposts reblog boost'),
  reply: words('reply replies replied repliedto repliesto replyto inreplyto re'),
  quote: words('quote quotes quoted qt quotetweet'),
  mention: words('mention mentions mentioned mt mentionsinreplyto mentionsinquote mentionsinquotereply'),
  relayed: words('relayed mentionsinretweet'),
};
const KINDS_BY_WORD = new Map(
  Object.entries(KIND_WORDS).flatMap(([kind, names]) => names.map((name) => [name, kind as LinkKind] as const)),
);

/** The kind that a word is the usual name of. */
export const kindNamed = (word: string): LinkKind | undefined =>
  KINDS_BY_WORD.get(word) ?? KINDS_BY_WORD.get(plainName(word));

/** The same words in any form, and in Spanish, Portuguese, French, Italian and German. The first that fits applies. */
const KIND_STEMS: [LinkKind, string][] = [
  ['relayed', 'mentions?in(?:retweet|rt)|(?:retweet|rt)mention'],
  ['quote', 'quot(?:e|ed|ing)(?:retweet|rt)?|qr?t|retweetwithcomment|cita(?:tion|cao|zione)?|zitat'],
  ['retweet', '(?:retweet|repost|reblog|boost)(?:ed|ing)?|rt|retuit'],
  ['reply', 'repl(?:y|ie|ied|ying)|response|respuesta|resposta|reponse|risposta|antwort'],
  ['mention', 'mention(?:ed|ing)?(?:in(?:replyto|reply|quote|quotereply))?|mencion(?:es)?|mencao|menzione|erwahnung'],
];
const WORDS_BEFORE = '(?:is|was|has|an?|in|user|tweet|n|num|numberof|total|count|weight)*';
const WORDS_AFTER = '(?:to|of|tweet|status|post|user|edge|link|count|weight)*';
const KIND_PATTERNS = KIND_STEMS.map(
  ([kind, stem]) => [kind, new RegExp(`^${WORDS_BEFORE}(?:${stem})s?${WORDS_AFTER}$`)] as const,
);
const LONGEST_KIND = 40;

/** The kind in a phrase such as `is_retweet`, `Retweet of` or `n_replies`. `retweeted by` runs the other way, and is none. */
export function kindMeantBy(phrase: string): LinkKind | undefined {
  const named = kindNamed(phrase);
  if (named || phrase.length > LONGEST_KIND) return named;
  const plain = plainName(phrase);
  return KIND_PATTERNS.find(([, pattern]) => pattern.test(plain))?.[0];
}

/** Whether a phrase is about the kind of a link, though it may not tell one: `retweeted_by`, `reply+mention`. */
export const isAboutKind = (phrase: string): boolean =>
  kindMeantBy(phrase) !== undefined ||
  /^(?:(?:is|was)?(?:retweet|repl[yi]|quot|mention)(?:e?[ds]?)(?:to|by|and)*)+$/.test(
    plainName(phrase.slice(0, LONGEST_KIND)),
  );
