import { once } from 'node:events';
import net from 'node:net';
import readline from 'node:readline';
import neo4j from 'neo4j-driver';

/** Long enough for Maven to fetch the server, and for other suites to finish with it. */
export const SERVER_TIMEOUT = 1_200_000;

/** A client of a server that goes round the product. It also puts the credentials where the product reads them. */
export function clientOf({ url, env }) {
  Object.assign(process.env, env);
  delete process.env.NEO4J_DATABASE;
  const auth = neo4j.auth.basic(env.NEO4J_USERNAME, env.NEO4J_PASSWORD);
  const driver = neo4j.driver(url, auth, { disableLosslessIntegers: true });
  const cypher = async (text, parameters = {}) =>
    (await driver.executeQuery(text, parameters)).records.map((record) => record.toObject());
  return { url, env, driver, cypher, empty: () => cypher('MATCH (n) DETACH DELETE n') };
}

/**
 * Borrows the shared server, emptied, for the enclosing `describeWith('java')` block. From `beforeAll` on, the result
 * has `url`, `env`, `driver`, `cypher(text, parameters)` and `empty()`.
 */
export function useNeo4j() {
  const server = {} as ReturnType<typeof clientOf>;
  let loan;
  beforeAll(async () => {
    loan = net.connect(Number(process.env.TWEETGRAPH_TEST_LENDER), '127.0.0.1');
    const [line] = await once(readline.createInterface({ input: loan }), 'line');
    const { failure, ...lent } = JSON.parse(line);
    if (failure) throw new Error(failure);
    await Object.assign(server, clientOf(lent)).empty();
  }, SERVER_TIMEOUT);
  afterAll(async () => {
    await server.driver?.close();
    loan.destroy();
  });
  return server;
}
