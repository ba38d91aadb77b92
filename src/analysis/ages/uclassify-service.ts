// Where uClassify is, and the key to it.
import { UsageError } from '../../model/errors';

export interface ServiceOptions {
  /** The base URL of the API. By default, `https://api.uclassify.com/v1`. */
  endpoint?: string;
  /** How many seconds to wait for each answer. By default, 30. */
  timeout?: number;
}

export interface Service {
  url: string;
  key: string;
  seconds: number;
}

const CLASSIFIER = 'uClassify/Ageanalyzer/classify';
const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;

function urlOf(endpoint: string): string {
  const url = URL.canParse(endpoint) ? new URL(endpoint) : undefined;
  if (
    !url ||
    url.username ||
    url.password ||
    !(url.protocol === 'https:' || (url.protocol === 'http:' && LOOPBACK.test(url.hostname)))
  ) {
    throw new UsageError(
      '--endpoint must be an https:// URL, or http:// on this machine, with no user name or password in it.',
    );
  }
  const base = url.pathname.replace(/\/+$/, '') || '/v1';
  return url.origin + (base.endsWith('/classify') ? base : `${base}/${CLASSIFIER}`);
}

export function serviceOf({ endpoint = 'https://api.uclassify.com/v1', timeout = 30 }: ServiceOptions): Service {
  const key = process.env.UCLASSIFY_KEY?.trim();
  if (!key)
    throw new UsageError('--uclassify needs a read key from uclassify.com in the environment variable UCLASSIFY_KEY.');
  if (/[^!-~]/.test(key))
    throw new UsageError('UCLASSIFY_KEY has a space or another character that no key has. Copy the key again.');
  if (!(timeout > 0 && timeout <= 3600))
    throw new UsageError(`--timeout must be from 1 to 3600 seconds, and not ${timeout}.`);
  return { url: urlOf(endpoint), key, seconds: timeout };
}
