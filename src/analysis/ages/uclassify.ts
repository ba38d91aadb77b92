// The classify call of uClassify's JSON REST API: https://uclassify.com/docs/restapi
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, TweetgraphError } from '../../model/errors';
import { jsonIn } from '../../model/text/json';
import type { AgeGroup } from './groups';
import { isAgeGroup, NOT_DEFINED } from './groups';
import type { Service } from './uclassify-service';

/** Milliseconds before each new try, unless the service names a time of its own. */
const PAUSES = [500, 1000, 2000];
const LONGEST_PAUSE = 60_000;
/** The status that comes with a spent quota is not to be relied on, so the message is read too. */
const SPENT =
  /quota|daily|per day|monthly|(?:call|usage)s? limit|limit of calls|(?:out of|too many|no more) calls|exceeded.*calls/i;

/** The service cannot answer for now. What it has answered so far still stands. */
export class Unavailable extends TweetgraphError {
  /** `retryAfter` is in milliseconds, and is Infinity when there is no use in trying again. */
  constructor(
    message: string,
    readonly retryAfter = 0,
  ) {
    super(message);
  }
}

interface Classified {
  textCoverage?: number;
  classification: { className: string; p: number }[];
}

function isClassified(answer: unknown): answer is Classified {
  const classes = (answer as Partial<Classified> | null)?.classification;
  return (
    Array.isArray(classes) &&
    classes.length > 0 &&
    classes.every((one) => isAgeGroup(one?.className) && typeof one.p === 'number')
  );
}

/** The likeliest class. A text with no word that the classifier knows makes them all alike. */
function groupOf({ textCoverage, classification }: Classified): AgeGroup {
  const [first, second] = classification.toSorted((a, b) => b.p - a.p);
  return textCoverage === 0 || first.p === second?.p ? NOT_DEFINED : (first.className as AgeGroup);
}

function refusal({ status, headers }: Response, body: string, { key }: Service): TweetgraphError {
  const stated = (jsonIn(body) as { message?: unknown } | null | undefined)?.message;
  const message = typeof stated === 'string' ? stated.replaceAll(key, '…').slice(0, 200) : '';
  const said = `status ${status}${message && `: ${message}`}`;
  if (status === 402 || SPENT.test(message))
    return new Unavailable(`uClassify's quota is used up (${said}).`, Infinity);
  const retryAfter = Number(headers.get('retry-after')) * 1000 || 0;
  if (status === 429) return new Unavailable(`uClassify's quota or rate limit is used up (${said}).`, retryAfter);
  if (status >= 500) return new Unavailable(`uClassify is out of service (${said}).`, retryAfter);
  if (status === 401 || status === 403 || /key/i.test(message)) {
    return new TweetgraphError(`uClassify refused the key (${said}). Put your read key in UCLASSIFY_KEY.`);
  }
  return new Unavailable(`uClassify refused the request (${said}).`, Infinity);
}

async function post(texts: readonly string[], service: Service): Promise<[Response, string]> {
  try {
    const response = await fetch(service.url, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json', Authorization: `Token ${service.key}` },
      body: JSON.stringify({ texts }),
      // The texts go to the service that was named, and to no other.
      redirect: 'manual',
      signal: AbortSignal.timeout(service.seconds * 1000),
    });
    return [response, await response.text()];
  } catch (error) {
    const { name, cause } = error as Error;
    if (name === 'TimeoutError' || name === 'AbortError')
      throw new Unavailable(`uClassify timed out after ${service.seconds} s.`);
    throw new Unavailable(`uClassify cannot be reached at ${service.url} (${codeOf(cause) ?? 'no connection'}).`);
  }
}

async function classifyOnce(texts: readonly string[], service: Service): Promise<AgeGroup[]> {
  const [response, body] = await post(texts, service);
  if (!response.ok) throw refusal(response, body, service);
  const answers = jsonIn(body);
  if (Array.isArray(answers) && answers.length === texts.length && answers.every(isClassified))
    return answers.map(groupOf);
  throw new Unavailable(`${service.url} did not answer with an age group for each text.`, Infinity);
}

/** The age group of each text, from one request, which is tried again if the fault may pass. */
export async function classify(texts: readonly string[], service: Service): Promise<AgeGroup[]> {
  for (const pause of PAUSES) {
    try {
      return await classifyOnce(texts, service);
    } catch (error) {
      if (!(error instanceof Unavailable) || error.retryAfter > LONGEST_PAUSE) throw error;
      await sleep(Math.max(pause, error.retryAfter));
    }
  }
  return classifyOnce(texts, service);
}
