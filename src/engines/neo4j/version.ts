import { TweetgraphError } from '../../model/errors';

/** The oldest release that has been tried and works. Earlier ones lack some of the Cypher that is used. */
const OLDEST = { major: 5, minor: 12 };

/** Refuses a server that is too old, by the agent that it greets with: `Neo4j/5.5.0`, `Neo4j/5.27-aura`, `Neo4j/2026.10.2`. */
export function checkVersion(server: string, agent = ''): void {
  const version = /^Neo4j\/(?<major>\d+)\.(?<minor>\d+)/.exec(agent)?.groups;
  if (!version) return;
  const major = Number(version.major);
  const minor = Number(version.minor);
  if (major > OLDEST.major || (major === OLDEST.major && minor >= OLDEST.minor)) return;
  throw new TweetgraphError(
    `${server} is version ${major}.${minor}, and tweetgraph needs ${OLDEST.major}.${OLDEST.minor} or later. ` +
      'Upgrade it, or give --db a DuckDB file.',
  );
}
