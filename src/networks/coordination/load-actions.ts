import type { Numberings } from '../../analysis/coordination/action-log';
import { ActionLog } from '../../analysis/coordination/action-log';
import { Actions } from '../../analysis/coordination/actions';
import { TweetgraphError } from '../../model/errors';
import { counted, eitherOf } from '../../model/text/wording';
import type { QuestionContext } from '../../scope/context';
import type { Behaviour } from './behaviour';
import { shownPartOf } from './behaviour';
import { hashtagSets, singleHashtags, texts, webLinks } from './contents';
import type { BehaviourName, Settings } from './options';
import { BEHAVIOURS } from './options';
import { replies, retweets } from './reactions';
import { checkPrecision } from './time-precision';

interface Kind {
  prepare(context: QuestionContext, settings: Settings): Behaviour | Promise<Behaviour>;
  /** What its actions are called. */
  plural: string;
  isReaction: boolean;
}

const KINDS: Record<BehaviourName, Kind> = {
  retweet: { prepare: retweets, plural: 'retweets', isReaction: true },
  url: { prepare: webLinks, plural: 'web links outside retweets', isReaction: false },
  text: { prepare: texts, plural: 'texts outside retweets', isReaction: false },
  reply: { prepare: replies, plural: 'replies to known tweets', isReaction: true },
  hashtags: { prepare: hashtagSets, plural: 'hashtags outside retweets', isReaction: false },
  hashtag: { prepare: singleHashtags, plural: 'hashtags outside retweets', isReaction: false },
};

/** The actions of the tweets in scope, and the means to find their tweets again. */
export interface LoadedActions extends Numberings {
  actions: Actions;
  behaviours: Map<BehaviourName, Behaviour>;
}

/** Objects and sources of different behaviours are told apart by one digit in front. */
export const keyWithin = (behaviour: BehaviourName, name: string): string => `${BEHAVIOURS.indexOf(behaviour)}${name}`;

export const partsOfKey = (key: string): { by: BehaviourName; name: string } => ({
  by: BEHAVIOURS[Number(key[0])],
  name: shownPartOf(key.slice(1)),
});

export async function loadActions(context: QuestionContext, settings: Settings): Promise<LoadedActions> {
  const log = new ActionLog();
  const behaviours = new Map<BehaviourName, Behaviour>();
  const lacking = { time: 0, author: 0 };
  for (const name of settings.by) {
    const kind = KINDS[name];
    const behaviour = await kind.prepare(context, settings);
    behaviours.set(name, behaviour);
    await behaviour.read({ where: [], by: ['authorKey', 'createdAt'] }, ({ authorKey, createdAt }, object) => {
      if (createdAt === null) lacking.time++;
      else if (authorKey === null) lacking.author++;
      else log.add(authorKey, keyWithin(name, object), Math.round(createdAt), kind.isReaction);
    });
    await behaviour.readSources?.((object, source) => log.setSource(keyWithin(name, object), keyWithin(name, source)));
  }

  const plural = eitherOf([...new Set(settings.by.map((name) => KINDS[name].plural))]);
  for (const [field, count] of Object.entries(lacking)) {
    if (count === 0) continue;
    if (log.size === 0) {
      throw new TweetgraphError(
        `Coordination needs to know who acted and when, but the ${plural} here have no ${field}. ` +
          'If the file has such a column, name it with --column.',
      );
    }
    context.warn(`Left out of coordination: ${counted(count, 'action')} in tweets with no ${field}.`);
  }
  if (log.size === 0) context.warn(`There are no ${plural} in these tweets, so nothing was tested.`);

  const { list, numberings } = log.finish();
  const precision = checkPrecision(context, list.times, settings.window);
  return { ...numberings, actions: new Actions(list, settings.window, precision), behaviours };
}
