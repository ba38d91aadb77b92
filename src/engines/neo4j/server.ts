import type { Driver, ManagedTransaction, Record as Neo4jRecord, Session } from 'neo4j-driver';
import neo4j from 'neo4j-driver';
import { TweetgraphError } from '../../model/errors';
import { SECOND } from '../../model/time/units';
import type { ServerAddress } from '../server-url';
import { serverError, serverName, unreachable } from './failures';
import { isSilent } from './is-silent';
import { checkVersion } from './version';

const CONNECT_MS = 8 * SECOND;
/** How long a transaction is retried after a deadlock, a lost connection or a change of leader. */
const RETRY_MS = 8 * SECOND;
const ROWS_AT_A_TIME = 5000;

export type Parameters = Record<string, unknown>;

/** Runs a statement in a transaction. The caller states the shape of its rows. */
export type Run = <Shape>(text: string, parameters?: Parameters) => Promise<Shape[]>;

function rowOf<Shape>(record: Neo4jRecord): Shape {
  const row: Parameters = {};
  record.keys.forEach((key, i) => {
    const value: unknown = record.get(i);
    row[key as string] = neo4j.isInt(value) ? value.toNumber() : value;
  });
  return row as Shape;
}

/** The driver sends every number as a float, which LIMIT refuses. */
const withIntegers = (parameters: Parameters): Parameters =>
  Object.fromEntries(
    Object.entries(parameters).map(([name, value]) => [
      name,
      Number.isSafeInteger(value) ? neo4j.int(value as number) : value,
    ]),
  );

const runnerOf =
  (transaction: ManagedTransaction): Run =>
  async <Shape>(text: string, parameters: Parameters = {}) =>
    (await transaction.run(text, withIntegers(parameters))).records.map((record) => rowOf<Shape>(record));

/** A connection to one database, whose failures are worded for the user. */
export class Server {
  /** Lets a read on any member of a cluster see what was written before it. */
  private readonly bookmarkManager = neo4j.bookmarkManager();
  readonly name: string;

  private constructor(
    private readonly driver: Driver,
    private readonly address: ServerAddress,
  ) {
    this.name = serverName(address);
  }

  static async connect(address: ServerAddress): Promise<Server> {
    const { url, username, password, database } = address;
    if (await isSilent(url, CONNECT_MS)) throw new TweetgraphError(unreachable(serverName(address)));
    // A query in the URL is a routing context, which the driver refuses on a direct connection.
    const target = url.startsWith('bolt') ? url.split('?')[0] : url;
    const driver = neo4j.driver(target, password === undefined ? undefined : neo4j.auth.basic(username, password), {
      connectionTimeout: CONNECT_MS,
      maxTransactionRetryTime: RETRY_MS,
      fetchSize: ROWS_AT_A_TIME,
      telemetryDisabled: true,
    });
    try {
      const { agent } = await driver.getServerInfo({ database });
      checkVersion(serverName(address), agent);
    } catch (error) {
      await driver.close();
      throw serverError(address, error, false);
    }
    return new Server(driver, address);
  }

  read<Shape>(text: string, parameters?: Parameters): Promise<Shape[]> {
    return this.inSession('READ', (session) => session.executeRead((tx) => runnerOf(tx)<Shape>(text, parameters)));
  }

  /** One transaction. `work` is run again after a passing failure. A rejection of `abandoned` ends it at once. */
  write<Result>(work: (run: Run) => Promise<Result>, abandoned?: Promise<never>): Promise<Result> {
    return this.inSession('WRITE', (session) =>
      Promise.race([session.executeWrite((tx) => work(runnerOf(tx))), ...(abandoned ? [abandoned] : [])]),
    );
  }

  /** A statement's rows a part at a time, in bounded memory. */
  async *parts<Shape>(text: string, parameters: Parameters = {}): AsyncGenerator<Shape[]> {
    const session = this.session('READ');
    try {
      let part: Shape[] = [];
      for await (const record of session.run(text, withIntegers(parameters))) {
        if (part.push(rowOf(record)) < ROWS_AT_A_TIME) continue;
        yield part;
        part = [];
      }
      if (part.length > 0) yield part;
    } catch (error) {
      throw serverError(this.address, error, true);
    } finally {
      await session.close();
    }
  }

  async inSession<Result>(mode: 'READ' | 'WRITE', work: (session: Session) => Promise<Result>): Promise<Result> {
    const session = this.session(mode);
    try {
      return await work(session);
    } catch (error) {
      throw serverError(this.address, error, true);
    } finally {
      await session.close();
    }
  }

  close(): Promise<void> {
    return this.driver.close();
  }

  private session(defaultAccessMode: 'READ' | 'WRITE'): Session {
    const { bookmarkManager, address } = this;
    return this.driver.session({ database: address.database, defaultAccessMode, bookmarkManager });
  }
}
