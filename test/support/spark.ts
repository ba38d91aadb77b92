import { borrow, SERVER_TIMEOUT } from './borrow';

/**
 * Borrows the shared cluster for the enclosing `describeWith('spark')` block, and puts its token where the product reads
 * it. From `beforeAll` on, the result has its `url`, and the `folder` of its logs.
 */
export function useSpark() {
  const cluster = {} as { url: string; folder: string; env: Record<string, string> };
  beforeAll(async () => {
    const { loan, lent } = await borrow('TWEETGRAPH_TEST_SPARK');
    loan.destroy();
    Object.assign(cluster, lent);
    Object.assign(process.env, cluster.env);
  }, SERVER_TIMEOUT);
  return cluster;
}
