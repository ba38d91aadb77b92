import { UsageError } from '../../model/errors';

/** The variable that Spark's own clients and server read. */
export const TOKEN_VARIABLE = 'SPARK_CONNECT_AUTHENTICATE_TOKEN';

const USUAL_PORT = '15002';
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/i;

export interface SparkAddress {
  /** `HOST:PORT`, which is all that is ever printed. */
  server: string;
  usesTls: boolean;
  user: string;
  /** Sent with every call. A gateway in front of a cluster may need some. */
  headers: Record<string, string>;
}

/** What cannot be parsed is not repeated, as it may hold a secret. */
const invalid = (): UsageError =>
  new UsageError('--spark takes a Spark Connect URL, such as sc://HOST:15002, or sc://HOST:443/;use_ssl=true for TLS.');

function parameterOf(pair: string): [name: string, value: string] {
  const [, name, value] = /^([\w.-]+)=([!-~]+)$/.exec(pair) ?? [];
  if (!name) throw invalid();
  try {
    return [name.toLowerCase(), decodeURIComponent(value)];
  } catch {
    throw invalid();
  }
}

/** Reads `sc://HOST:PORT/;NAME=VALUE;…`, which is Spark's own form, and takes the token from the environment. */
export function sparkAddress(url: string, env = process.env): SparkAddress {
  const [place, ...pairs] = url.split(';');
  const parsed = URL.canParse(place) ? new URL(place) : undefined;
  const hasMore = parsed && (parsed.username || parsed.password || parsed.search || parsed.pathname.length > 1);
  if (parsed?.protocol !== 'sc:' || !parsed.hostname || hasMore) throw invalid();
  const server = `${parsed.hostname}:${parsed.port || USUAL_PORT}`;

  const parameters = Object.fromEntries(pairs.filter(Boolean).map(parameterOf));
  const { use_ssl: tls = 'false', user_id: user = env.USER ?? 'tweetgraph', ...headers } = parameters;
  if ('token' in headers) {
    throw new UsageError(`Other users of this machine can see a token in --spark. Set ${TOKEN_VARIABLE} instead.`);
  }
  if (!/^(true|false)$/i.test(tls) || Object.values(headers).some((value) => /[^ -~]/.test(value))) throw invalid();
  const usesTls = tls.toLowerCase() === 'true';

  const token = env[TOKEN_VARIABLE]?.trim();
  if (!token) return { server, usesTls, user, headers };
  if (/[^ -~]/.test(token))
    throw new UsageError(`${TOKEN_VARIABLE} holds characters that no token has. Copy it again.`);
  if (!usesTls && !LOOPBACK.test(parsed.hostname)) {
    throw new UsageError(
      `The token would travel to ${server} unencrypted. Give --spark "sc://${server}/;use_ssl=true", or unset ${TOKEN_VARIABLE}.`,
    );
  }
  return { server, usesTls, user, headers: { ...headers, authorization: `Bearer ${token}` } };
}
