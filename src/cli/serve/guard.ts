// Only the user who started the server may use it. Other users of the machine can reach its port, and so can any web
// page in the user's browser, directly or through a name that it points at 127.0.0.1.
import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { HttpError } from './http-error';

export const LOOPBACK = '127.0.0.1';

const digestOf = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Throws unless a request is addressed to this server, comes from no other site, and has the token. */
export function admit({ headers }: IncomingMessage, url: URL, port: number, token: string): void {
  const ownUrls = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${port}`));
  if (!ownUrls.some(({ host }) => host === headers.host?.toLowerCase())) {
    throw new HttpError(403, `This server answers only at ${ownUrls[0].host}.`);
  }
  if (headers.origin !== undefined && !ownUrls.some(({ origin }) => origin === headers.origin)) {
    throw new HttpError(403, 'This server does not answer other sites.');
  }
  const given = url.searchParams.get('token') ?? headers.authorization?.replace(/^Bearer /i, '') ?? '';
  if (!timingSafeEqual(digestOf(given), digestOf(token))) {
    throw new HttpError(
      403,
      'The token is missing or wrong. Use the URL that "tweetgraph serve" printed, which is new at each start.',
    );
  }
}
