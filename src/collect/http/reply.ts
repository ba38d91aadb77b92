import { excerpt } from '../../ingest/faults';
import { wholeOf } from '../../ingest/files/input';
import { fieldsOf, type JsonObject, objectsOf, textOf } from '../../ingest/json/values';
import { jsonIn } from '../../model/text/json';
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

const complaintIn = (body: JsonObject): string =>
  [...objectsOf(body.errors), body]
    .flatMap(({ message, detail, title, error }) => [message, detail, title, error].map(textOf).find(Boolean) ?? [])
    .join(' ');

export async function readReply(response: Response, token?: Token): Promise<Reply> {
  const bytes = await wholeOf((response.body ?? []) as AsyncIterable<Uint8Array>, MOST_MEGABYTES * 1024 * 1024);
  if (!bytes) throw new Error(`its reply is longer than ${MOST_MEGABYTES} MB`);
  const received = new TextDecoder().decode(bytes);
  const text = token ? token.hiddenIn(received) : received;
  const json = jsonIn(text);
  const body = fieldsOf(json);
  return { status: response.status, headers: response.headers, text, json, body, complaint: complaintIn(body) };
}

/** A reply as an error message quotes it: `HTTP 401, The access token is invalid`. */
export const summaryOf = ({ status, complaint }: Reply): string =>
  complaint ? `HTTP ${status}, ${excerpt(complaint, 300)}` : `HTTP ${status}`;

export const isRedirect = ({ status }: Reply): boolean => status >= 300 && status < 400;
