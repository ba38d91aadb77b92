import { types } from 'node:util';
import { iso } from '../../model/time/iso';

/** How a figure words each option that narrows its tweets or its links. */
const PHRASES: Record<string, string> = {
  since: 'from',
  until: 'before',
  lang: 'in language',
  hashtag: 'with hashtag',
  allHashtags: 'with all the hashtags',
  text: 'with the words',
  author: 'by',
  group: 'by members of group',
  mentioning: 'mentioning',
  domain: 'linking to',
  team: 'about',
  game: 'about game',
  topic: 'on topic',
  where: 'where',
  near: 'near',
  radius: 'within',
  bbox: 'in the box',
  kinds: 'links of kind',
  ignore: 'leaving out',
};

const valueText = (value: unknown): string => (types.isDate(value) ? iso(Number(value)) : String(value));

/** Which tweets and links a page was made from, in words, or nothing if it was made from all of them. */
export function selectionOf(given: object): string | undefined {
  const options = given as Record<string, unknown>;
  const phrases = Object.entries(PHRASES).flatMap(([name, phrase]) =>
    options[name] === undefined ? [] : `${phrase} ${[options[name]].flat().map(valueText).join(', ')}`,
  );
  if (options.retweets === false) phrases.push('without retweets');
  if (options.duringGames) phrases.push('during games');
  if (options.selfLoops) phrases.push('with links from an account to itself');
  if (options.isolates) phrases.push('with the authors who have no link');
  return phrases.join('; ') || undefined;
}
