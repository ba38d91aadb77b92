import { codeOf, messageOf, TweetgraphError } from '../../model/errors';
import type { ServerAddress } from '../server-url';
import { shownStore } from '../server-url';

const RESUME = 'What was stored is whole, and running the command again completes it.';

export const unreachable = (server: string): string =>
  `Cannot reach ${server}. Check that it is running, the host and the port, and whether it needs neo4j+s://.`;

interface Failure extends ServerAddress {
  server: string;
  detail: string;
  wasConnected: boolean;
}

/** Each pattern is tried on the error's code and message. */
const CAUSES: [RegExp, (failure: Failure) => string][] = [
  [
    /Security\.Unauthorized/,
    ({ server, username, password }) =>
      password === undefined
        ? `${server} needs a password. Set NEO4J_PASSWORD, and NEO4J_USERNAME if the user is not neo4j.`
        : `${server} refused the password of the user "${username}". Check NEO4J_USERNAME and NEO4J_PASSWORD.`,
  ],
  [
    /AuthenticationRateLimit/,
    ({ server }) => `${server} has seen too many wrong passwords. Check NEO4J_PASSWORD, and try again in a moment.`,
  ],
  [
    /CredentialsExpired/,
    ({ server }) => `${server} wants its first password changed. Sign in with Neo4j Browser or cypher-shell to do so.`,
  ],
  [
    /DatabaseNotFound|illegal characters|database name/,
    ({ server, database = 'neo4j' }) => `${server} has no database "${database}". Check NEO4J_DATABASE.`,
  ],
  [
    /exceeded the logical size limit/,
    ({ server, detail }) =>
      `${server} is full: ${detail}\n` +
      'Aura Free holds 200,000 nodes and 400,000 relationships, which is about 100,000 tweets. What was stored is ' +
      'whole, and answers count only that part. Move to a larger tier and run the command again, or give --db a DuckDB file.',
  ],
  [
    /No space left|OutOfDiskSpace|not enough space|Disk quota/i,
    ({ server }) => `The disk of ${server} is full. Free some space there, and restart the server. ${RESUME}`,
  ],
  [
    /TransactionLogError|TransactionCommitFailed|critical error/,
    ({ server, detail }) => `${server} could not write to its disk, which may be full (${detail}). ${RESUME}`,
  ],
  [
    /OutOfMemory|MemoryLimit/,
    ({ server }) => `${server} ran out of memory. Raise its server.memory.heap.max_size, or narrow the question.`,
  ],
  [
    /Security\.Forbidden|ReadOnly/,
    ({ server, username, detail }) => `${server} does not let the user "${username}" do this: ${detail}`,
  ],
  [
    /ConstraintValidationFailed/,
    ({ server, detail }) =>
      `A constraint that other data has put on ${server} refuses tweetgraph's nodes: ${detail}\n` +
      'Drop that constraint, or choose another database with NEO4J_DATABASE.',
  ],
  [
    /certificate/i,
    ({ server }) => `The certificate of ${server} is not trusted. For a self-signed one, use neo4j+ssc:// in the URL.`,
  ],
  [
    /responded HTTP/,
    ({ server }) => `${server} answers in HTTP, as Neo4j Browser's port does. Give the Bolt port, usually 7687.`,
  ],
  [
    /^(ServiceUnavailable|SessionExpired|ProtocolError)|DatabaseUnavailable|Terminated|Connection acquisition/,
    ({ server, wasConnected }) =>
      wasConnected ? `Lost the connection to ${server}. Check that it is running. ${RESUME}` : unreachable(server),
  ],
];

export const serverName = ({ url }: ServerAddress): string => `Neo4j at ${shownStore(url)}`;

/** Words a failure of the driver's or the server's for the user. Any other error is returned as it is. */
export function serverError(address: ServerAddress, error: unknown, wasConnected: boolean): unknown {
  if (!(error instanceof Error) || !/Neo4jError|GQLError/.test(error.name)) return error;
  const failure = { ...address, server: serverName(address), detail: messageOf(error).split('\n')[0], wasConnected };
  // With neo4j://, an untrusted certificate shows only as the cause of a failed search for servers.
  const hidden = error.cause instanceof Error ? error.cause.message : '';
  const cause = CAUSES.find(([pattern]) => pattern.test(`${codeOf(error)} ${messageOf(error)} ${hidden}`));
  return new TweetgraphError(cause?.[1](failure) ?? `${failure.server} failed: ${failure.detail}`, { cause: error });
}
