import { OWN_LABEL } from '../../../graph-schema/constraints';
import type { Attribute } from '../../model/attributes';
import { codeOf, TweetgraphError } from '../../model/errors';
import type { FixtureList } from '../../analysis/games/fixtures';
import type { UserRef } from '../../model/records/records';
import { SECOND } from '../../model/time/units';
import type { StoreOptions } from '../store-options';
import { DEFAULT_WAIT_SECONDS, newerFormatMessage, StoreBusy } from '../store-options';
import { FORMAT_VERSION } from '../upgrade';
import { CREATE_SCHEMA, STORE_NODE } from './layout';
import type { Run, Server } from './server';

/** A handle, and the user that it stood for before: an id, or the handle itself. */
export type Move = [handle: UserRef, from: UserRef];

/** What the store's own node holds, each part as JSON. */
export interface StoreState {
  fixtures: FixtureList;
  checkpoints: Record<string, string>;
  attributeNames: Attribute[];
  /** Handles that have changed hands, while some tweets may still be linked to the former user. */
  pendingHandles: Move[];
  /** Games whose tweets are still to be linked, and from what time on. */
  pendingGames: [id: string, from: number][];
}

const EMPTY: StoreState = {
  fixtures: { teams: [], games: [] },
  checkpoints: {},
  attributeNames: [],
  pendingHandles: [],
  pendingGames: [],
};
const PARTS = Object.keys(EMPTY) as (keyof StoreState)[];

/** Another import holds the lock for one transaction at a time, so a wait shorter than this is no news. */
const PATIENCE_SECONDS = 5;

const MATCH = `MATCH (store:${STORE_NODE.label}:${OWN_LABEL})`;
const RETURN = `RETURN ${['formatVersion', ...PARTS].map((part) => `store.${part} AS ${part}`).join(', ')}`;

type Stored = Record<keyof StoreState, string | null> & { formatVersion: number };

function stateOf(server: Server, stored: Stored): StoreState {
  if (stored.formatVersion > FORMAT_VERSION) {
    throw new TweetgraphError(newerFormatMessage(`The store in ${server.name}`, stored.formatVersion, FORMAT_VERSION));
  }
  const parts = PARTS.map((part) => [part, JSON.parse(stored[part] ?? JSON.stringify(EMPTY[part])) as unknown]);
  return Object.fromEntries(parts) as StoreState;
}

export const noStore = (server: Server): TweetgraphError =>
  new TweetgraphError(`There is no tweetgraph store in ${server.name}. Import some tweets first.`);

/** Gives nothing if the database holds no store, and refuses a newer one. */
export async function readState(server: Server): Promise<StoreState | undefined> {
  const stored = (await server.read<Stored>(`${MATCH} ${RETURN}`)).at(0);
  return stored && stateOf(server, stored);
}

export async function readFormatVersion(server: Server): Promise<number | undefined> {
  return (await server.read<Stored>(`${MATCH} ${RETURN}`)).at(0)?.formatVersion;
}

export async function markUpgraded(server: Server): Promise<void> {
  await server.write((run) => run(`${MATCH} SET store.formatVersion = $version`, { version: FORMAT_VERSION }));
}

/** Adds whatever is missing of the constraint, the indexes and the store's node. */
export async function prepareStore(server: Server): Promise<void> {
  const indexes = await server.read<{ name: string }>('SHOW INDEXES YIELD name');
  // Even a schema command that changes nothing needs the right to change the schema, and a transaction of its own.
  for (const statement of CREATE_SCHEMA.filter((text) => !indexes.some(({ name }) => text.includes(` ${name} IF `)))) {
    await server
      .write((run) => run(statement))
      .catch((error: Error) => {
        // Another import has just made it.
        if (!codeOf(error.cause)?.endsWith('AlreadyExists')) throw error;
      });
  }
  if (await readState(server)) return;
  await server.write((run) =>
    run(
      `MERGE (store:${OWN_LABEL} {key: $key}) ON CREATE SET store:${STORE_NODE.label}, store.formatVersion = $version`,
      { key: STORE_NODE.key, version: FORMAT_VERSION },
    ),
  );
}

/** Runs one transaction, in turn with other writers. What `work` changes in the state is saved with it. */
export function whileLocked<Result>(
  server: Server,
  { wait = DEFAULT_WAIT_SECONDS, onNotice }: StoreOptions,
  work: (run: Run, state: StoreState) => Promise<Result>,
): Promise<Result> {
  const limit = Math.max(wait, PATIENCE_SECONDS);
  const store = `The store in ${server.name}`;
  let giveUp: (error: Error) => void;
  const abandoned = new Promise<never>((_never, reject) => {
    giveUp = reject;
  });
  const timedOut = `Timed out: ${server.name} is still locked by another import after ${limit} s. Let that finish, or allow longer with --wait SECONDS.`;

  return server.write(async (run) => {
    const timers = [
      setTimeout(
        () => onNotice?.(`${store} is locked by another import. Waiting up to ${limit} s for it.`),
        PATIENCE_SECONDS * SECOND,
      ),
      setTimeout(() => giveUp(new StoreBusy(timedOut)), limit * SECOND),
    ];
    const locked = run<Stored>(`${MATCH} SET store.writtenAt = datetime() ${RETURN}`);
    const stored = (await locked.finally(() => timers.forEach(clearTimeout))).at(0);
    if (!stored) throw noStore(server);
    const state = stateOf(server, stored);
    const result = await work(run, state);
    const changes = PARTS.map((part) => [part, JSON.stringify(state[part])] as const).filter(
      ([part, json]) => json !== (stored[part] ?? JSON.stringify(EMPTY[part])),
    );
    if (changes.length > 0) await run(`${MATCH} SET store += $changes`, { changes: Object.fromEntries(changes) });
    return result;
  }, abandoned);
}
