import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, fileError, TweetgraphError } from '../../model/errors';
import { draftPathIn, removeTemporary } from '../../model/temporary-files';
import { SECOND } from '../../model/time/units';
import { isDuckDbFile, openStores, realPathOf } from '../store-file';
import type { StoreOptions } from '../store-options';
import { DEFAULT_WAIT_SECONDS, newerFormatMessage, StoreBusy } from '../store-options';
import { FORMAT_VERSION, readFromCopyNotice, upgradedNotice } from '../upgrade';
import { Database } from './database';
import { isLockConflict, storeError } from './failures';
import { CREATE_VIEWS, createTables } from './schema';
import { upgradedCopy, upgradeInPlace } from './upgrade-store';

const RETRY_MS = 100;
/** A collector holds the store only for a moment, and so short a wait is not worth a message. */
const QUIET_ATTEMPTS = 5;

const foreign = (file: string): TweetgraphError =>
  new TweetgraphError(
    `${file} is not a tweetgraph store, and was left untouched. Give --db another path; files of tweets go before the flags.`,
  );

/** Builds the store beside its place and moves it in whole, so that an interrupted start leaves no half-made one. */
async function create(file: string): Promise<void> {
  fs.accessSync(path.dirname(file), fs.constants.W_OK);
  const folder = draftPathIn(path.dirname(file));
  try {
    fs.mkdirSync(folder);
    const draft = path.join(folder, 'draft.duckdb');
    const database = await Database.open(draft, 'write');
    await database.run(`${createTables()}; ${CREATE_VIEWS}; CHECKPOINT`).finally(() => database.close());
    try {
      // Unlike a rename, a link cannot replace a store that another import has just made.
      fs.linkSync(draft, file);
    } catch (error) {
      if (codeOf(error) !== 'EEXIST' || fs.statSync(file).size === 0) fs.renameSync(draft, file);
    }
  } finally {
    removeTemporary(folder);
  }
}

async function formatOf(database: Database, file: string): Promise<number> {
  const ours = await database.rows(
    `SELECT 1 FROM duckdb_tables() WHERE schema_name = 'store' AND table_name = 'tweetgraph'`,
  );
  if (ours.length === 0) throw foreign(file);
  const [{ formatVersion }] = await database.rows<{ formatVersion: number }>('FROM store.tweetgraph');
  if (formatVersion > FORMAT_VERSION)
    throw new TweetgraphError(newerFormatMessage(file, formatVersion, FORMAT_VERSION));
  return formatVersion;
}

/** The file is first opened read-only, so that one which is refused has not been touched. */
async function openChecked(file: string, access: StoreOptions['access']): Promise<Database> {
  const database = await Database.open(file, 'read');
  try {
    await formatOf(database, file);
  } catch (error) {
    database.close();
    throw error;
  }
  if (access === 'read') return database;
  database.close();
  return Database.open(file, 'write');
}

export interface OpenStore {
  database: Database;
  close: () => void;
}

/** Gives nothing if the store is held. File locks do not keep one process out of its own way, so that is checked too. */
async function tryOpen(file: string, access: StoreOptions['access']): Promise<OpenStore | undefined> {
  const key = realPathOf(file);
  const holders = openStores.get(key) ?? 0;
  if (holders < 0 || (holders > 0 && access === 'write')) return undefined;
  const share = access === 'write' ? -1 : 1;
  const release = (): void => {
    const left = (openStores.get(key) ?? 0) - share;
    if (left === 0) openStores.delete(key);
    else openStores.set(key, left);
  };
  openStores.set(key, holders + share);
  try {
    const database = await openChecked(file, access);
    const close = (): void => {
      database.close();
      release();
    };
    return { database, close };
  } catch (error) {
    release();
    if (isLockConflict(error)) return undefined;
    throw error;
  }
}

/** Opens a store, waiting its turn: DuckDB allows one writer, or any number of readers. */
async function openInTurn(
  file: string,
  { access, wait = DEFAULT_WAIT_SECONDS, onNotice }: StoreOptions,
): Promise<OpenStore> {
  try {
    if (!fs.statSync(file, { throwIfNoEntry: false })?.size) {
      if (access === 'write') await create(file);
      else
        throw new TweetgraphError(`There is no store at ${file}. Name files of tweets to read, or import some first.`);
    }
    if (!isDuckDbFile(file)) throw foreign(file);
    const deadline = Date.now() + wait * SECOND;
    for (let attempt = 0; ; attempt++) {
      const store = await tryOpen(file, access);
      if (store) return store;
      if (Date.now() >= deadline) {
        throw new StoreBusy(
          `Timed out: ${file} is still locked by another program after ${wait} s. Let that finish, or allow longer with --wait SECONDS.`,
        );
      }
      if (attempt === QUIET_ATTEMPTS)
        onNotice?.(`${file} is locked by another program, such as an import. Waiting up to ${wait} s for it.`);
      await sleep(RETRY_MS);
    }
  } catch (error) {
    throw storeError(file, fileError(access, file, error));
  }
}

async function openForWriting(file: string, options: StoreOptions): Promise<OpenStore> {
  const store = await openInTurn(file, { ...options, access: 'write' });
  try {
    const format = await formatOf(store.database, file);
    if (format === FORMAT_VERSION) return store;
    await upgradeInPlace(store.database, format);
    options.onNotice?.(upgradedNotice(file, format));
    return store;
  } catch (error) {
    store.close();
    throw storeError(file, error);
  }
}

/** Even root, who could write to it, leaves alone a file that is marked read-only. */
const isMarkedReadOnly = (file: string): boolean => (fs.statSync(file).mode & 0o222) === 0;

/** Opens a store for writing if that can be done at once. Permissions or another reader may stop it. */
export async function openWritableStore(
  file: string,
  onNotice?: StoreOptions['onNotice'],
): Promise<OpenStore | undefined> {
  if (!fs.existsSync(file) || isMarkedReadOnly(file)) return undefined;
  return openForWriting(file, { access: 'write', wait: 0, onNotice }).catch(() => undefined);
}

/** Opens a store, and upgrades one of an older format. A reader who cannot write to that gets an upgraded copy. */
export async function openStore(file: string, options: StoreOptions): Promise<OpenStore> {
  if (options.access === 'write') return openForWriting(file, options);
  const first = await openInTurn(file, options);
  if ((await formatOf(first.database, file)) === FORMAT_VERSION) return first;
  first.close();
  // Whatever stops the upgrade, the copy below still answers.
  (await openWritableStore(file, options.onNotice))?.close();

  const second = await openInTurn(file, options);
  const format = await formatOf(second.database, file);
  if (format === FORMAT_VERSION) return second;
  try {
    const copy = await upgradedCopy(second.database, format);
    options.onNotice?.(readFromCopyNotice(file, format));
    return copy;
  } catch (error) {
    throw storeError(file, error);
  } finally {
    second.close();
  }
}
