import type { Server, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { codeOf, TweetgraphError } from '../../model/errors';
import { LOOPBACK } from './guard';

const OTHER_PORT = 'Choose another with --port N, or --port 0 for any free one.';

/** Starts listening, on this machine alone, and gives the port. */
export async function listen(server: Server, port: number): Promise<number> {
  try {
    await new Promise<void>((listening, failed) => server.once('error', failed).listen(port, LOOPBACK, listening));
  } catch (error) {
    if (codeOf(error) === 'EADDRINUSE') throw new TweetgraphError(`Port ${port} is already in use. ${OTHER_PORT}`);
    if (codeOf(error) === 'EACCES')
      throw new TweetgraphError(`This user may not listen on port ${port}. ${OTHER_PORT}`);
    throw error;
  }
  return (server.address() as AddressInfo).port;
}

export interface Reply {
  status?: number;
  type?: 'application/json' | 'text/html';
  headers?: Record<string, string>;
  body: string;
}

export function send(
  response: ServerResponse,
  { status = 200, type = 'application/json', headers, body }: Reply,
): void {
  response.writeHead(status, {
    ...headers,
    'Content-Type': `${type}; charset=utf-8`,
    'Content-Length': Buffer.byteLength(body),
    // The token is in the URL, and the tweets may be private.
    'Cache-Control': 'no-store',
    'Referrer-Policy': 'no-referrer',
    'X-Content-Type-Options': 'nosniff',
    'Cross-Origin-Resource-Policy': 'same-origin',
    'Content-Security-Policy': "frame-ancestors 'none'",
  });
  response.end(body);
}
