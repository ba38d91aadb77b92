// A stored record names accounts as it was written. These joins give each account's key.
import type { Dialect } from './dialect';

/** Rows of tweets, with the key of each one's author in the column `to_author`. */
export const withAuthorKeys = (dialect: Dialect, rows: string): string => `(
    SELECT t.*, coalesce(h.key, author) AS to_author FROM ${rows} t
    LEFT JOIN ${dialect.table('holders')} h ON h.ref = author)`;

/**
 * A row for each link of some tweets, with the account's key in the column `name` and the link as stated in `nameLink`.
 * Each account is linked to once.
 */
export function withLinkKeys(dialect: Dialect, rows: string, name: string, links = 'links'): string {
  const link = `${name}Link`;
  return `(
    SELECT t.*, coalesce(h.key, ${link}."user") AS "${name}" FROM (SELECT *, ${dialect.unnest(links)} AS ${link} FROM ${rows}) t
    ANTI JOIN ${dialect.table('repeatedLinks')} r ON r.tweet = id AND r.ref = ${link}."user" AND r.kind = ${link}.kind
    LEFT JOIN ${dialect.table('holders')} h ON h.ref = ${link}."user")`;
}

/** The attributes of accounts, with each account as its key. */
export const accountAttributesOf = (dialect: Dialect): string => `(
  SELECT coalesce(h.key, a."user") AS "user", name, value
  FROM ${dialect.table('accountAttributes')} a LEFT JOIN ${dialect.table('holders')} h ON h.ref = a."user")`;
