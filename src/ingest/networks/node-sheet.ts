import type { Row } from '../table/table';
import type { TableKind } from '../table/table-kind';
import { addNodeRows } from './node-table';

/** The sheet that follows a workbook's edges and describes their nodes, as NodeXL's `Vertices` does. */
export const nodeSheet: TableKind = ({ title = '', names, hasHeader, isOneOfMany }, sink) => {
  const list = sink.report.edgeLists?.at(-1);
  if (!list || !isOneOfMany || !/^(?:vertices|nodes)$/i.test(title)) return undefined;
  const rows: Row[] = hasHeader ? [{ cells: names, line: 1 }] : [];
  return {
    read: (row) => void rows.push(row),
    end() {
      const warn = (message: string): void => void sink.report.warnings.push(message);
      addNodeRows(list, rows, `${sink.file} (sheet ${title})`, { warn });
      return [];
    },
  };
};
