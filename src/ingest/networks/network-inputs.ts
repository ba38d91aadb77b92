import type { EdgeList } from '../../model/edge-list';
import { TweetgraphError } from '../../model/errors';
import { counted } from '../faults';
import type { InputReport } from '../reading';

/**
 * The edge lists that some inputs stand for: none if they hold tweets. A network in a folder of tweets, such as an
 * earlier export, is passed over with a warning. One that was named beside tweets is an error.
 */
export function edgeListsAmong(reports: InputReport[], named: readonly string[]): EdgeList[] {
  const networks = reports.filter((report) => report.edgeLists);
  if (networks.length === 0) return [];
  const isNamed = ({ file }: InputReport): boolean => named.includes(file) || file === 'standard input';
  const other = reports.find(
    (report) => report.posts > 0 || ((report.fixtures > 0 || report.accounts) && isNamed(report)),
  );
  if (!other) {
    const found = networks.filter((report) => !isNamed(report));
    if (found.length > 1) {
      const first = `${found[0].file} and ${counted(found.length - 1, 'other network file')}`;
      found[0].warnings.push(`Added up the edges of ${first}. If they are copies of one network, name only one.`);
    }
    return networks.flatMap(({ edgeLists }) => edgeLists ?? []);
  }
  for (const report of networks) {
    const hasOwnRecords = report.posts > 0 || report.fixtures > 0;
    if (isNamed(report) && !hasOwnRecords) {
      throw new TweetgraphError(
        `${report.file} is a network, and ${other.file} holds ${other.posts > 0 ? 'tweets' : other.accounts ? 'accounts' : 'games'}. The two cannot ` +
          `be read together. Give one of them or, if ${other.file} describes the nodes, put --node-table before it.`,
      );
    }
    report.edgeLists = undefined;
    if (hasOwnRecords) report.warnings.push(`${report.file}: passed over its table of edges, and read its tweets.`);
    else report.warnings = [`Passed over: ${report.file} is a network, and other files hold tweets.`];
  }
  return [];
}
