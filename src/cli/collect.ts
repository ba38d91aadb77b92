import type { ProfilesOptions } from '../collect/bluesky/add-profiles';
import type { CollectRow } from '../collect/collect';
import type { CollectOptions } from '../collect/options';
import type { SourceName } from '../collect/sources';
import type { Answer } from '../questions/question';
import { STOP_SIGNALS } from '../model/temporary-files';
import { SECOND } from '../model/time/units';
import { spikeLine, StatusDisplay } from './collect-status';
import { columnsOf } from './flags/source';
import { printNotice } from './messages';
import { printResult } from './print-result';
import { inCamelCase } from './flags/from-options';

/** npm and other launchers pass on a Ctrl-C that the terminal has already delivered. */
const ECHO = SECOND;

/** The first signal asks for a tidy stop, and a later one for no more waiting. */
function listenForStop(): { signal: AbortSignal; giveUp: AbortSignal; release: () => void } {
  const stop = new AbortController();
  const giveUp = new AbortController();
  let stoppedAt = Infinity;
  const release = (): void => STOP_SIGNALS.forEach((signal) => process.off(signal, onSignal));
  function onSignal(): void {
    if (!stop.signal.aborted) {
      stoppedAt = Date.now();
      printNotice('Stopping, once what has come is stored. Ctrl-C again saves it to a file if the store is busy.');
      stop.abort();
    } else if (Date.now() - stoppedAt > ECHO) {
      giveUp.abort();
      release();
    }
  }
  for (const signal of STOP_SIGNALS) process.on(signal, onSignal);
  return { signal: stop.signal, giveUp: giveUp.signal, release };
}

interface CollectFlags extends CollectOptions {
  column?: string[];
  json?: boolean;
}

/** Runs a collector at a terminal, and prints its account however it ends. */
export async function runCollector(source: SourceName, flags: CollectFlags): Promise<void> {
  const { release, ...signals } = listenForStop();
  const { collect, CollectError } = await import('../collect/collect');
  const { column, json, ...own } = flags;
  const display = new StatusDisplay();
  const print = (answer: Answer<CollectRow>): Promise<void> => {
    display.end();
    return printResult(
      { columns: ['source', 'kept', 'duplicates', 'filtered', 'notices', 'skipped'], ...answer },
      { json },
    );
  };
  try {
    const answer = await collect(source, {
      ...inCamelCase(own),
      ...signals,
      columns: columnsOf(column),
      onNotice: printNotice,
      onStatus: (status) => display.show(status),
      onSpike: (spike) => printNotice(spikeLine(spike)),
    });
    await print(answer);
  } catch (error) {
    if (error instanceof CollectError) await print(error.answer);
    throw error;
  } finally {
    release();
  }
}

export async function runProfileLookup(flags: ProfilesOptions & { json?: boolean }): Promise<void> {
  const { release, ...signals } = listenForStop();
  try {
    const { addProfiles } = await import('../collect/bluesky/add-profiles');
    const answer = await addProfiles({ ...flags, ...signals, onNotice: printNotice });
    await printResult({ columns: ['accounts', 'found', 'missing'], ...answer }, flags);
  } finally {
    release();
  }
}
