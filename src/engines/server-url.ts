import { attempt } from '../model/attempt';
import { UsageError } from '../model/errors';

const SCHEMES = ['neo4j', 'bolt'].flatMap((scheme) => [scheme, `${scheme}+s`, `${scheme}+ssc`]);

/** A password may hold any character, so the credentials run up to the last `@`. */
const PARTS = /^([a-z][a-z\d+.-]+):\/\/(?:([^:]*)(?::(.*))?@)?([^@]*)$/is;

export const isServerUrl = (db: string): boolean => /^[a-z][a-z\d+.-]+:\/\//i.test(db);

export const isNeo4jUrl = (db: string): boolean => isServerUrl(db) && SCHEMES.includes(db.split(':')[0].toLowerCase());

/** A store's name as it may be printed: a URL loses its credentials and its query. */
export const shownStore = (db: string): string =>
  isServerUrl(db) ? db.replace(/:\/\/.*@/s, '://').replace(/[?#].*/s, '') : db;

export interface ServerAddress {
  /** With no credentials. */
  url: string;
  username: string;
  password?: string;
  database?: string;
}

const unescaped = (text = ''): string => attempt(() => decodeURIComponent(text)) ?? text;

/** Where a Neo4j server is and how to sign in, from its URL and the environment. */
export function serverAddress(db: string, env = process.env): ServerAddress {
  const [, scheme = '', username, password, rest = ''] = PARTS.exec(db) ?? [];
  if (!SCHEMES.includes(scheme.toLowerCase())) {
    throw new UsageError(
      `${db.split('://')[0]}:// is not a kind of store. Give --db a DuckDB file, or a Neo4j URL that starts with ` +
        'neo4j://, neo4j+s://, bolt:// or bolt+s://, such as neo4j://localhost:7687.',
    );
  }
  const url = `${scheme.toLowerCase()}://${rest}`;
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  // What cannot be parsed is not repeated, as it may be a misplaced password.
  if (!parsed?.hostname) throw new UsageError('The Neo4j URL is not valid. Write it as neo4j://HOST:PORT.');
  if (parsed.pathname.length > 1) {
    throw new UsageError('A Neo4j URL has no path. To choose a database, set NEO4J_DATABASE.');
  }
  return {
    url,
    username: unescaped(username) || env.NEO4J_USERNAME || 'neo4j',
    password: unescaped(password) || env.NEO4J_PASSWORD || undefined,
    database: env.NEO4J_DATABASE || undefined,
  };
}
