import { joinEdgeLists } from '../ingest/networks/join-edge-lists';
import { addNodeTable } from '../ingest/networks/node-table';
import { otherNodesWarning } from '../ingest/networks/other-nodes';
import type { EdgeList } from '../model/edge-list';

/** The one network that some files' edge lists make, with the labels and attributes of `--node-table`. */
export async function openNetwork(
  lists: EdgeList[],
  { nodeTable, encoding }: { nodeTable?: string; encoding?: string },
  warnings: string[],
): Promise<EdgeList> {
  const warn = (message: string): void => void warnings.push(message);
  const edgeList = joinEdgeLists(lists, warn);
  if (nodeTable !== undefined) await addNodeTable(edgeList, nodeTable, { encoding, warn });
  const otherNodes = otherNodesWarning(edgeList);
  if (otherNodes !== undefined) warn(otherNodes);
  if (edgeList.isUndirected) {
    warn(
      `${edgeList.name} is an undirected network, so it does not say who mentioned whom. Each edge counts in both directions.`,
    );
  }
  return edgeList;
}
