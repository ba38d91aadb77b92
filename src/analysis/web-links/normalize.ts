import { attempt } from '../../model/attempt';

/** Parameters that say who clicked or where, and not what the page is. */
const TRACKING =
  /^(?:utm_[^=]*|fbclid|gclid|gclsrc|dclid|gbraid|wbraid|msclkid|yclid|twclid|ttclid|igshid|igsh|mc_cid|mc_eid|_ga|_gl|_hsenc|_hsmi|mkt_tok|ref_src|ref_url|__twitter_impression)(?:=|$)/i;

const SHARE_ID = /^si=/;
const SHARED_FROM = /^[st]=/;

/** What the share buttons of some sites add. On other sites these names may mean anything. */
const TRACKING_BY_HOST = new Map([
  ['twitter.com', SHARED_FROM],
  ['mobile.twitter.com', SHARED_FROM],
  ['x.com', SHARED_FROM],
  ['youtube.com', SHARE_ID],
  ['youtu.be', SHARE_ID],
  ['open.spotify.com', SHARE_ID],
]);

/** Twitter's own limit, and well within what Neo4j can index. */
const LONGEST_URL = 4096;

/** Most links in bare text are Twitter's own, and need no parsing. */
const ALREADY_NORMAL = /^https?:\/\/t\.co\/[a-zA-Z\d]{1,20}$/;
const HAS_SCHEME = /^[a-z][a-z\d+-]*:(?!\d)/i;

/** A host as it is counted: without `www.` or a final dot. */
export const bareHost = (hostname: string): string => hostname.replace(/^www\.(?=.*\.)|\.$/g, '');

/**
 * A link as it is counted: with its host in lower case, and without `www.`, a password, the fragment and tracking
 * parameters. Gives nothing for what is not an http or https address.
 */
export function normalizeUrl(link: string): string | undefined {
  if (ALREADY_NORMAL.test(link)) return link;
  const written = link.trim();
  const url = attempt(() => new URL(HAS_SCHEME.test(written) ? written : `http://${written}`));
  if (!url || (url.protocol !== 'http:' && url.protocol !== 'https:')) return undefined;
  const host = bareHost(url.hostname);
  if (!/[.:]/.test(host)) return undefined;
  const parameters = url.search
    .slice(1)
    .split('&')
    .filter((part) => part !== '' && !TRACKING.test(part) && !TRACKING_BY_HOST.get(host)?.test(part));
  const port = url.port && `:${url.port}`;
  const query = parameters.length > 0 ? `?${parameters.join('&')}` : '';
  return `${url.protocol}//${host}${port}${url.pathname}${query}`.slice(0, LONGEST_URL);
}

/** The host of a link that `normalizeUrl` gave. */
export function hostOf(url: string): string {
  const start = url.indexOf('//') + 2;
  return url.slice(start, url.indexOf('/', start)).replace(/:\d+$/, '');
}
