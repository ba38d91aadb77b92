// A Mastodon reply gives only its parent's number on one server. If the parent came in another import, the reply holds
// an address made from those two, and the parent's own may differ, as /ap/users/3/ does from /users/cy/.
import type { QuestionContext } from '../../scope/context';

interface Reply {
  id: string;
  replyTo: string;
}

const STATUS_ADDRESS = /^https?:\/\/(?<server>[^/]+)\/(?:(?:ap\/)?users\/[^/]+\/)?statuses\/(?<number>\w+)$/;

function serverAndNumberIn(address: string): string | undefined {
  const found = STATUS_ADDRESS.exec(address)?.groups;
  return found && `${found.server.toLowerCase()} ${found.number}`;
}

/** The replies, with one id for all the addresses of a parent: its own, if it is among the tweets. */
export async function withMastodonParents(context: QuestionContext, replies: Reply[]): Promise<Reply[]> {
  const addresses = new Map<string, string>();
  for (const { replyTo } of replies) {
    const status = serverAndNumberIn(replyTo);
    if (status === undefined) continue;
    const known = addresses.get(status);
    // The choice among made addresses must not depend on the order of the rows.
    if (known === undefined || replyTo > known) addresses.set(status, replyTo);
  }
  if (addresses.size === 0) return replies;
  const tweets = context
    .within([])
    .scan({ withContext: true, where: [{ field: 'author', is: 'present' }], by: ['id'] });
  for await (const batch of tweets) {
    for (const { id } of batch) {
      const status = serverAndNumberIn(id);
      if (status !== undefined && addresses.has(status)) addresses.set(status, id);
    }
  }
  return replies.map(({ id, replyTo }) => ({
    id,
    replyTo: addresses.get(serverAndNumberIn(replyTo) ?? '') ?? replyTo,
  }));
}
