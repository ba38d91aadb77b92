import { profilesIn } from '../../ingest/json/formats/bluesky';
import { messageOf } from '../../model/errors';
import type { Post } from '../../model/post';
import { counted } from '../../model/text/wording';
import { MINUTE, SECOND } from '../../model/time/units';
import { Recent } from '../recent';
import type { Run } from '../source';
import { pause, whenAborted } from '../waiting';
import type { AppView } from './app-view';
import { PROFILES_PER_CALL } from './app-view';
import type { AccountState } from './stored-accounts';
import { isDid } from './stored-accounts';

const ACCOUNTS_REMEMBERED = 500_000;
/** While the API is down, more accounts than this are left for the next run. */
const MOST_WAITING = 500_000;
/** How long a call waits for more accounts to fill it. */
const GATHERING_TIME = SECOND;
const REST_AFTER_FAILURE = 5 * MINUTE;
/** At the end of a run: how long one call may take, and how long they all may after Ctrl-C or `--for`. */
const PATIENCE = 5 * SECOND;

/** Looks up the handles, names and followers of accounts beside a collector, which never waits for it. */
export class ProfileLookup {
  private readonly known = new Recent<true>(ACCOUNTS_REMEMBERED);
  private readonly waiting = new Set<string>();
  private readonly ending = new AbortController();
  private readonly stop = new AbortController();
  private run?: Run;
  private done?: Promise<void>;
  private deadline?: NodeJS.Timeout;

  constructor(private readonly appView: AppView) {}

  /** Takes on the accounts that earlier runs, or imports, left without a profile. */
  recall(accounts: Map<string, AccountState>): void {
    for (const [did, state] of accounts) {
      if (state === 'no profile') this.wantAccount(did);
      else this.known.set(did, true);
    }
  }

  want(posts: readonly Post[]): void {
    for (const { author, links } of posts) {
      for (const account of [author, ...links.map((link) => link.account)]) this.wantAccount(account?.id ?? '');
    }
  }

  start(run: Run): void {
    this.run = run;
    this.done = this.lookUpAll(run);
    // A failure to store is reported by `finish`.
    this.done.catch(() => undefined);
  }

  /** Looks up the accounts that still wait, for as long as the API keeps answering. */
  async finish(): Promise<void> {
    if (!this.run) return;
    this.ending.abort();
    if (this.waiting.size > PROFILES_PER_CALL) {
      this.run.notify(`Looking up the last ${counted(this.waiting.size, 'profile')}.`);
    }
    this.deadline = setTimeout(() => this.stop.abort(), PATIENCE);
    const callOff = whenAborted(this.run.signal, () => {
      void pause(PATIENCE, this.stop.signal).then(() => this.stop.abort());
    });
    try {
      await this.done;
    } finally {
      callOff();
      clearTimeout(this.deadline);
      this.stop.abort();
    }
    if (this.waiting.size === 0) return;
    const accounts = counted(this.waiting.size, 'account');
    this.run.intake.sink.warn(`no profile was looked up for ${accounts}. To add them: tweetgraph collect profiles`);
  }

  private wantAccount(did: string): void {
    if (this.known.get(did) || !isDid(did) || this.waiting.size >= MOST_WAITING) return;
    this.known.set(did, true);
    this.waiting.add(did);
  }

  private nextDids(): string[] {
    const dids: string[] = [];
    for (const did of this.waiting) if (dids.push(did) === PROFILES_PER_CALL) break;
    return dids;
  }

  private async lookUpAll({ notify, add }: Run): Promise<void> {
    const waiting = { signal: this.stop.signal, notify: (message: string) => notify(`Profiles: ${message}`) };
    while (!this.stop.signal.aborted) {
      if (this.waiting.size < PROFILES_PER_CALL) await pause(GATHERING_TIME, this.ending.signal);
      const dids = this.nextDids();
      if (dids.length === 0 && this.ending.signal.aborted) return;
      if (dids.length === 0) continue;
      const record = await this.appView.profiles(dids, waiting).catch((error: unknown) => {
        waiting.notify(`${messageOf(error)} The collection goes on.`);
      });
      if (!record) {
        if (this.ending.signal.aborted) return;
        // They go to the back, in case one of them is what the API refuses.
        for (const did of dids) this.waiting.delete(did);
        for (const did of dids) this.waiting.add(did);
        await pause(REST_AFTER_FAILURE, this.ending.signal);
        continue;
      }
      for (const did of dids) this.waiting.delete(did);
      const accounts = profilesIn(record);
      if (accounts.length > 0) await add({ posts: [], accounts, raw: `${JSON.stringify(record)}\n` });
      this.deadline?.refresh();
    }
  }
}
