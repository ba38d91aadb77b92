import { excerpt } from '../../ingest/faults';
import { fieldsOf, type JsonObject, objectsOf, textOf } from '../../ingest/json/values';
import type { Token } from './token';

/** Pages are a few hundred kilobytes. The limit keeps a faulty server from filling the memory. */
const MOST_MEGABYTES = 64;

export interface Reply {
  status: number;
  headers: Headers;
  /** The body, without the token. */
  text: string;
  /** The same as JSON, unless it is none or is cut off. */
  json: unknown;
  /** Its fields, if it is an object. */
  body: JsonObject;
  /** What the body gives as its errors. */
  complaint: string;
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const complaintIn = (body: JsonObject): string =>
  [...objectsOf(body.errors), body]
    .flatMap(({ message, detail, title, error }) => [message, detail, title, error].map(textOf).find(Boolean) ?? [])
    .join(' ');

async function textIn(response: Response): Promise<string> {
  const pieces: Uint8Array[] = [];
  let bytes = 0;
  for await (const piece of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    bytes += piece.length;
    if (bytes > MOST_MEGABYTES * 1024 * 1024) throw new Error(`its reply is longer than ${MOST_MEGABYTES} MB`);
    pieces.push(piece);
  }
  return new TextDecoder().decode(Buffer.concat(pieces));
}

export async function readReply(response: Response, token?: Token): Promise<Reply> {
  const received = await textIn(response);
  const text = token ? token.hiddenIn(received) : received;
  const json = parsed(text);
  const body = fieldsOf(json);
  return { status: response.status, headers: response.headers, text, json, body, complaint: complaintIn(body) };
}

/** A reply as an error message quotes it: `HTTP 401, The access token is invalid`. */
export const summaryOf = ({ status, complaint }: Reply): string =>
  complaint ? `HTTP ${status}, ${excerpt(complaint, 300)}` : `HTTP ${status}`;

export const isRedirect = ({ status }: Reply): boolean => status >= 300 && status < 400;
