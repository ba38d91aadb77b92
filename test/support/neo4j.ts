import neo4j from 'neo4j-driver';
import { borrow, SERVER_TIMEOUT } from './borrow';

export { SERVER_TIMEOUT };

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
    const borrowed = await borrow('TWEETGRAPH_TEST_NEO4J');
    loan = borrowed.loan;
    await Object.assign(server, clientOf(borrowed.lent)).empty();
  }, SERVER_TIMEOUT);
  afterAll(async () => {
    await server.driver?.close();
    loan?.destroy();
  });
  return server;
}
