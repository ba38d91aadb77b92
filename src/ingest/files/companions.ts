// Some exports keep a tweet's author in another file: X's archive, and academictwitteR's pairs.
import { groupBy } from '../../model/lists/group-by';
import { jsonIn } from '../../model/text/json';
import { SECOND } from '../../model/time/units';
import { accountOf } from '../connect';
import type { Companions } from '../json/companions';
import { fieldsOf, idOf, isObject, itemsOf, textOf, timeOf } from '../json/values';
import { LIMITS } from '../limits';
import type { Account } from '../../model/post';
import type { Sink } from '../sink';
import { baseNameOf, type Input, wholeOf } from './input';
import { ARCHIVE_COMPANIONS, ARCHIVE_TWEETS, PAIRED_TWEETS } from './companion-names';

const PAIRED_USERS = /users_(\d*\.json)$/;

/** Whether an input is read along with another of `inputs`, and so not by itself. */
export function isCompanion({ name }: Input, names: ReadonlySet<string>): boolean {
  const base = baseNameOf(name);
  const folder = name.slice(0, -base.length);
  if (ARCHIVE_COMPANIONS.includes(base)) return names.has(`${folder}tweets.js`) || names.has(`${folder}tweet.js`);
  return PAIRED_USERS.test(name) && names.has(name.replace(PAIRED_USERS, 'data_$1'));
}

async function valueIn(input: Input | undefined, sink: Sink): Promise<unknown> {
  if (!input) return undefined;
  const text = (await wholeOf(input.open(), LIMITS.jsonRecordBytes))?.toString() ?? '';
  const assigned = text.replace(/^\ufeff?(?:window\.[\w.]+\s*=)?/, '').trim();
  const value = jsonIn(assigned.replace(/;$/, ''));
  if (value !== undefined) return value;
  sink.warn(`${input.name}, which goes with it, is cut off or malformed and was not used. Get a whole copy.`);
  return undefined;
}

async function ownerBeside(input: Input, sink: Sink): Promise<Account | undefined> {
  const { account } = fieldsOf(itemsOf(await valueIn(input.sibling('account.js'), sink))[0]);
  const user = fieldsOf(account ?? fieldsOf(await valueIn(input.sibling('manifest.js'), sink)).userInfo);
  const owner = accountOf(idOf(user.accountId), textOf(user.username ?? user.userName));
  return owner && { ...owner, name: textOf(user.accountDisplayName ?? user.displayName) };
}

async function notesBeside(input: Input, sink: Sink): Promise<Companions['notes']> {
  const items = itemsOf(await valueIn(input.sibling('note-tweet.js'), sink));
  const notes = items.map((item) => fieldsOf(fieldsOf(item).noteTweet));
  return groupBy(notes, (note) => Math.floor((timeOf(note.createdAt) ?? NaN) / SECOND));
}

export async function companionsOf(input: Input, sink: Sink): Promise<Companions> {
  const base = baseNameOf(input.name);
  if (ARCHIVE_TWEETS.test(base))
    return { owner: await ownerBeside(input, sink), notes: await notesBeside(input, sink) };
  if (!PAIRED_TWEETS.test(base)) return {};
  const includes = await valueIn(input.sibling(base.replace(PAIRED_TWEETS, 'users_$1')), sink);
  return isObject(includes) ? { includes } : {};
}
