import type { Viewer } from '../state';
import { accountRow, rowList } from './rows';

const LISTED = 10;

export function rankingPanel(viewer: Viewer): HTMLElement {
  const { network } = viewer;
  const rows = network
    .filterNodes((_, { inDegree }) => inDegree > 0)
    .slice(0, LISTED)
    .map((account) => accountRow(viewer, account, network.getNodeAttribute(account, 'inDegree')));
  return rowList('Most mentioned', 'by accounts', rows);
}
