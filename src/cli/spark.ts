import os from 'node:os';
import type { SparkOptions } from '../engines/store-options';
import { showStatus } from './messages';
import { clusterStatus } from './progress';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Runs work that may use Spark. The cluster's progress shows on a terminal, and Ctrl-C cancels its jobs. */
export async function watchingSpark<Result>(
  { spark }: SparkOptions,
  work: (listeners: Pick<SparkOptions, 'onTasks'>) => Promise<Result>,
): Promise<Result> {
  if (spark === undefined) return work({});
  const { SparkConnection } = await import('../engines/spark/connection');
  let stopping: Promise<never> | undefined;
  const stop = (signal: NodeJS.Signals): void => {
    const exit = (): never => {
      showStatus('');
      process.exit(128 + os.constants.signals[signal]);
    };
    // A second Ctrl-C does not wait for the cluster.
    if (stopping) exit();
    stopping = SparkConnection.closeAll().then(exit);
  };
  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    return await work({ onTasks: (done, planned) => showStatus(done < planned ? clusterStatus(done, planned) : '') });
  } finally {
    // Cancelled work fails, and that is no news.
    await stopping;
    for (const signal of SIGNALS) process.off(signal, stop);
    showStatus('');
  }
}
