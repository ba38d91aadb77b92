import { profilesIn } from '../../ingest/json/formats/bluesky';
import type { Account } from '../../model/post';
import { counted } from '../../model/text/wording';
import type { Answer } from '../../questions/question';
import { storeNamed } from '../../session/stores';
import { SharedStore } from '../shared-store';
import { StoreWriter } from '../store-writer';
import { AppView, PROFILES_PER_CALL } from './app-view';
import { storedAccounts } from './stored-accounts';

/** Storing takes about as long for a thousand profiles as for one. */
const STORED_AT_A_TIME = 1000;

export interface ProfilesOptions {
  /** A DuckDB file or a Neo4j URL. By default `TWEETGRAPH_DB`, or else `tweetgraph.duckdb`. */
  db?: string;
  /** Another URL for Bluesky's public API. */
  endpoint?: string;
  /** Also looks up the accounts that have a profile already. */
  refresh?: boolean;
  /** Stops the look-up. What has been found is stored first. */
  signal?: AbortSignal;
  /** Ends the wait for a store that another program holds. */
  giveUp?: AbortSignal;
  onNotice?: (message: string) => void;
}

export interface ProfilesRow {
  /** The Bluesky accounts in the store. */
  accounts: number;
  /** Those that this run looked up and found. */
  found: number;
  /** Those that it looked up, and that Bluesky does not show: deleted, deactivated or suspended. */
  missing: number;
}

/** Gives the Bluesky accounts of a store their handles, names and followers. */
export async function addProfiles(options: ProfilesOptions = {}): Promise<Answer<ProfilesRow>> {
  const { refresh, signal = new AbortController().signal, giveUp, onNotice: notify = () => undefined } = options;
  const appView = new AppView(options.endpoint);
  const store = new SharedStore(storeNamed(options.db), notify);
  const writer = new StoreWriter(store, undefined, giveUp);
  const unstored: Account[] = [];
  const flush = (): Promise<number> => writer.flush([{ posts: [], accounts: unstored.splice(0) }], undefined);
  try {
    const accounts = await store.use('read', storedAccounts, signal);
    const wantedStates = refresh ? ['no profile', 'has profile'] : ['no profile'];
    const dids = [...accounts].filter(([, state]) => wantedStates.includes(state)).map(([did]) => did);
    const row = { accounts: accounts.size, found: 0, missing: 0 };
    if (dids.length > 0) notify(`Looking up ${counted(dids.length, 'account')}.`);
    for (let at = 0; at < dids.length; at += PROFILES_PER_CALL) {
      const asked = dids.slice(at, at + PROFILES_PER_CALL);
      const record = await appView.profiles(asked, { signal, notify });
      if (!record) break;
      const found = profilesIn(record);
      unstored.push(...found);
      row.found += found.length;
      row.missing += asked.length - found.length;
      if (unstored.length < STORED_AT_A_TIME) continue;
      await flush();
      notify(`Stored ${counted(row.found, 'profile')}.`);
    }
    return { rows: [row], warnings: accounts.size === 0 ? ['The store has no Bluesky accounts.'] : [] };
  } finally {
    // What was found before a failure is stored too, so that the next run carries on from there.
    await (unstored.length > 0 ? flush() : Promise.resolve()).finally(() => store.close());
  }
}
