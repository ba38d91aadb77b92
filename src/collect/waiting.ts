import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { codeOf, messageOf } from '../model/errors';
import { MINUTE, SECOND } from '../model/time/units';

const FIRST_DELAY = 500;
const LONGEST_TURN = 2;
/** Node's timers fire at once when they are set beyond this. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** Waits, unless or until the signal fires. */
export async function pause(milliseconds: number, signal?: AbortSignal): Promise<void> {
  for (let left = milliseconds; left > 0 && !signal?.aborted; left -= LONGEST_TIMER) {
    await sleep(Math.min(left, LONGEST_TIMER), undefined, { signal }).catch(() => undefined);
  }
}

/** Gives a function for a busy loop to await. Without it, a flood of records stalls the flush that holds the store. */
export function turnTaker(): () => Promise<void> {
  let turnEndsAt = 0;
  return async () => {
    if (performance.now() < turnEndsAt) return;
    await nextTurn();
    turnEndsAt = performance.now() + LONGEST_TURN;
  };
}

/** Delays that double after each failure. Half of each is random, so that clients do not all come back together. */
export class Backoff {
  failures = 0;

  constructor(
    private readonly longest = MINUTE,
    private readonly random = Math.random,
  ) {}

  next(): number {
    const ceiling = Math.min(this.longest, FIRST_DELAY * 2 ** this.failures++);
    return (ceiling * (1 + this.random())) / 2;
  }

  reset(): void {
    this.failures = 0;
  }

  /** Says what went wrong, and waits for the next try. */
  after(
    trouble: string,
    { signal, notify }: { signal?: AbortSignal; notify: (message: string) => void },
  ): Promise<void> {
    const delay = this.next();
    if (!signal?.aborted) notify(`${trouble}. Trying again in ${(delay / SECOND).toFixed(1)} s.`);
    return pause(delay, signal);
  }
}

const NETWORK_CAUSES: Record<string, string> = {
  ECONNREFUSED: 'nothing is listening there',
  ECONNRESET: 'the connection was dropped',
  UND_ERR_SOCKET: 'the connection was dropped',
  ENOTFOUND: 'the host is not known',
  EAI_AGAIN: 'the host could not be looked up',
  ETIMEDOUT: 'the connection timed out',
};

/** Why a connection failed, in words. */
export function networkCause(error: unknown): string {
  const cause = (error as { cause?: unknown } | undefined)?.cause ?? error;
  return NETWORK_CAUSES[codeOf(cause) ?? ''] ?? messageOf(cause).trim().replace(/\.$/, '');
}

/** Calls `act` when the signal fires, or at once if it has. Gives the function that calls this off. */
export function whenAborted(signal: AbortSignal | undefined, act: () => void): () => void {
  if (signal?.aborted) act();
  else signal?.addEventListener('abort', act, { once: true });
  return () => signal?.removeEventListener('abort', act);
}
