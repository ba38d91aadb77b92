import { UsageError } from '../model/errors';

/** The URL that a flag gives, which must have the scheme of `example`, with or without its `s`. */
export function endpointUrl(endpoint: string, example: string, flag = '--endpoint'): URL {
  const url = URL.canParse(endpoint) ? new URL(endpoint) : undefined;
  if (url?.username || url?.password) throw new UsageError(`${flag} cannot hold a name or a password. Remove them.`);
  const secure = new URL(example).protocol;
  if (url && [secure, secure.replace('s:', ':')].includes(url.protocol)) return url;
  throw new UsageError(`${flag} is not a URL that this service can have. Write it as ${example}`);
}
