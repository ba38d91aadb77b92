// The views that present a store's tables as the documented graph, for `query`.
import type { PropertyType } from '../../../graph-schema/nodes';
import { NODES, propertiesOf } from '../../../graph-schema/nodes';
import { REFERENCE_FIELDS, TWEET_REFERENCES } from '../../../graph-schema/relationships';
import type { TweetList } from '../../../graph-schema/tweet-lists';
import { TWEET_LISTS } from '../../../graph-schema/tweet-lists';
import { accountAttributesOf, withAuthorKeys, withLinkKeys } from './account-keys';
import type { Dialect } from './dialect';

/** The views of a list's nodes and of the relationships to them. */
function viewsOfList(dialect: Dialect, { field, type, label, properties, isPlain }: TweetList): [string, string][] {
  const items = `(SELECT id, collected, ${dialect.unnest(field)} AS item FROM ${dialect.table('tweets')})`;
  const node = isPlain ? `item AS ${properties[0]}` : 'item.*';
  const end = isPlain ? `item AS ${label.toLowerCase()}` : 'item.*';
  return [
    [field, `SELECT DISTINCT ${node} FROM ${items}`],
    [type.toLowerCase(), `SELECT id AS tweet, ${end}, collected FROM ${items}`],
  ];
}

/** Each view's SELECT, by its name. */
export function viewsOf(dialect: Dialect): Record<string, string> {
  const { table, unnest, timestamp } = dialect;
  const shown = (properties: Record<string, PropertyType>): string =>
    Object.entries(properties)
      .map(([name, type]) => (type === 'time' ? `${timestamp(`"${name}"`)} AS "${name}"` : `"${name}"`))
      .join(', ');
  const authored = withAuthorKeys(dialect, table('tweets'));
  const tweets = `SELECT ${shown(NODES.Tweet)}, to_author AS author FROM ${authored}`;
  const onlyAnId = propertiesOf('Tweet').map((name) => ({ id: 'id', collected: 'false' })[name] ?? 'NULL');
  const referred = `SELECT ${unnest(dialect.list(REFERENCE_FIELDS))} AS id FROM ${table('tweets')}`;
  return {
    ...Object.fromEntries(TWEET_LISTS.flatMap((list) => viewsOfList(dialect, list))),
    tweets: `${tweets} WHERE collected`,
    context_tweets: `
      ${tweets} WHERE NOT collected
      UNION ALL
      SELECT ${onlyAnId.join(', ')}, NULL
      FROM (SELECT DISTINCT id FROM (${referred}) WHERE id IS NOT NULL) ANTI JOIN ${table('tweets')} USING (id)`,
    users: `SELECT key, ${propertiesOf('User').join(', ')} FROM ${table('users')}`,
    tweet_attributes: `
      SELECT id AS tweet, cell.name AS name, cell.value AS value, collected
      FROM (SELECT id, collected, ${unnest('attributes')} AS cell FROM ${table('tweets')})`,
    user_attributes: `SELECT "user", name, min(value) AS value FROM ${accountAttributesOf(dialect)} GROUP BY "user", name`,
    // Teams and games have hashtags too.
    hashtags: ['tweets', 'teams', 'games']
      .map((name) => `SELECT ${unnest('hashtags')} AS name FROM ${table(name)}`)
      .join(' UNION '),
    teams: `SELECT name FROM ${table('teams')}`,
    games: `SELECT ${shown(NODES.Game)}, home, away FROM ${table('games')}`,
    posted: `SELECT to_author AS "user", id AS tweet, collected FROM ${authored} WHERE author IS NOT NULL`,
    mentions: `
      SELECT id AS tweet, "user", ${dialect.cast('userLink.kind', 'VARCHAR')} AS kind, to_author AS author, collected
      FROM ${withLinkKeys(dialect, authored, 'user')}`,
    ...Object.fromEntries(
      REFERENCE_FIELDS.map((field) => [
        TWEET_REFERENCES[field].toLowerCase(),
        `SELECT id AS tweet, ${field} AS original, collected FROM ${table('tweets')} WHERE ${field} IS NOT NULL`,
      ]),
    ),
    about: `SELECT tweet, game, homeTeam IS NOT NULL AS home, awayTeam IS NOT NULL AS away FROM ${table('about')}`,
    played_in: ['home', 'away']
      .map((side) => `SELECT ${side} AS team, id AS game, '${side}' AS side FROM ${table('games')}`)
      .join(' UNION ALL '),
    scored: `
      SELECT goal.team AS team, id AS game, ${timestamp('goal."at"')} AS "at"
      FROM (SELECT id, ${unnest('goals')} AS goal FROM ${table('games')})
      WHERE goal.team IN (SELECT name FROM ${table('teams')})`,
    uses: `
      SELECT name AS team, NULL AS game, ${unnest('hashtags')} AS hashtag FROM ${table('teams')}
      UNION ALL SELECT NULL, id, ${unnest('hashtags')} FROM ${table('games')}`,
    owns: `SELECT name AS team, ${unnest('users')} AS "user" FROM ${table('teams')}`,
  };
}
