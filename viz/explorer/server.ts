import type { LookUpName, PageScope, ReplyOf, RequestOf } from '../../src/output/page/explore/look-ups';

const NO_ANSWER = 'The server does not answer. Start "tweetgraph serve" again, and open the address that it prints.';

/** Asks `tweetgraph serve`, which gave out this page. A failure's message is for the reader. */
export async function lookUp<Name extends LookUpName>(
  name: Name,
  request: RequestOf<Name>,
  scope: PageScope = {},
  signal?: AbortSignal,
): Promise<ReplyOf<Name>> {
  const token = new URLSearchParams(location.search).get('token') ?? '';
  const headers = { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' };
  const body = JSON.stringify({ ...request, scope });
  const response = await fetch(`/page/${name}`, { method: 'POST', headers, body, signal }).catch((error: unknown) => {
    throw signal?.aborted ? error : new Error(NO_ANSWER);
  });
  const reply: unknown = await response.json();
  if (!response.ok) throw new Error((reply as { error: string }).error);
  return reply as ReplyOf<Name>;
}
