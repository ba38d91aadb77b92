import { compareText } from '../../model/text/order';
import type { QuestionContext } from '../../scope/context';
import type { LoadedActions } from './load-actions';
import { keyWithin, partsOfKey } from './load-actions';
import type { BehaviourName } from './options';

export interface ActingTweet {
  id: string;
  text: string | null;
  time: number;
}

/** An object that a pair shares, and their two closest tweets on it. */
export interface Evidence {
  by: BehaviourName;
  object: string;
  aTweet: ActingTweet;
  bTweet: ActingTweet;
}

/** For each pair of accounts, by their numbers, its evidence in order of time. */
export async function evidenceFor(
  context: QuestionContext,
  { actions, accounts, objects, behaviours }: LoadedActions,
  pairs: readonly { a: number; b: number }[],
): Promise<Evidence[][]> {
  if (pairs.length === 0) return [];
  const coincidences = pairs.map(({ a, b }) => actions.coincidences(a, b));
  const keyOf = (account: number, object: number, time: number): string => `${account} ${object} ${time}`;
  const tweets = new Map<string, ActingTweet | undefined>();
  pairs.forEach(({ a, b }, place) => {
    for (const { object, aTime, bTime } of coincidences[place]) {
      tweets.set(keyOf(a, object, aTime), undefined);
      tweets.set(keyOf(b, object, bTime), undefined);
    }
  });

  // Actions are held without their tweets, so those of these accounts are read again.
  const values = [...new Set(pairs.flatMap(({ a, b }) => [a, b]))].map((account) => accounts.keyAt(account));
  const selection = {
    where: [{ field: 'authorKey', is: 'in', values }],
    by: ['authorKey', 'createdAt', 'id', 'text'],
  } as const;
  for (const [name, behaviour] of behaviours) {
    await behaviour.read(selection, ({ authorKey, createdAt, id = '', text = null }, object) => {
      if (authorKey === null || createdAt === null) return;
      const time = Math.round(createdAt);
      const key = keyOf(accounts.numberOf(authorKey), objects.numberOf(keyWithin(name, object)), time);
      if (!tweets.has(key)) return;
      const known = tweets.get(key);
      if (!known || compareText(id, known.id) < 0) tweets.set(key, { id, text, time });
    });
  }

  return pairs.map(({ a, b }, place) =>
    coincidences[place]
      .flatMap(({ object, aTime, bTime }) => {
        const { by, name } = partsOfKey(objects.keyAt(object));
        const aTweet = tweets.get(keyOf(a, object, aTime));
        const bTweet = tweets.get(keyOf(b, object, bTime));
        // A tweet can be deleted from a server's store between the two readings.
        return aTweet && bTweet ? [{ by, object: name, aTweet, bTweet }] : [];
      })
      .sort((one, other) => one.aTweet.time - other.aTweet.time || compareText(one.object, other.object)),
  );
}
