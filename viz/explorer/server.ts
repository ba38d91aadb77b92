import type { Basis, LookUpName, ReplyOf, RequestOf } from '../../src/output/page/explore/look-ups';
import { VERSION_HEADER } from '../../src/output/page/explore/look-ups';
import { withFieldTitles } from './scope-fields';

const NO_ANSWER = 'The server does not answer. Start "tweetgraph serve" again, and open the address that it prints.';
const READER = Math.random().toString(36).slice(2);

/** The server would not answer what was asked, as opposed to failing to. */
export class Refusal extends Error {}

/** Asks `tweetgraph serve`, which gave out this page. A failure's message is for the reader. */
export async function lookUp<Name extends LookUpName>(
  name: Name,
  request: RequestOf<Name>,
  basis: Basis = {},
  signal?: AbortSignal,
): Promise<{ reply: ReplyOf<Name>; version: string | null }> {
  const token = new URLSearchParams(location.search).get('token') ?? '';
  const headers = { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' };
  const body = JSON.stringify({ ...request, ...basis, reader: READER });
  const response = await fetch(`/page/${name}`, { method: 'POST', headers, body, signal }).catch((error: unknown) => {
    throw signal?.aborted ? error : new Error(NO_ANSWER);
  });
  const reply: unknown = await response.json();
  if (response.ok) return { reply: reply as ReplyOf<Name>, version: response.headers.get(VERSION_HEADER) };
  const message = withFieldTitles((reply as { error: string }).error);
  throw response.status === 400 ? new Refusal(message) : new Error(message);
}
