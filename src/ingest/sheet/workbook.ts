import { TweetgraphError } from '../../model/errors';
import type { Container } from '../files/input';
import { inMegabytes, LIMITS } from '../limits';
import { parseXml, type XmlListener } from './xml';

/** What the cells of every sheet refer to. */
export interface Workbook {
  sheets: { title: string; part: string }[];
  strings: string[];
  /** For each style, whether it shows a number as a date or a time. */
  isDateStyle: boolean[];
  /** Old Macs count days from 1904. */
  startsIn1904: boolean;
}

const isBuiltInDate = (id: number): boolean =>
  (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47);
const showsDate = (code: string): boolean => /[dmyhs]/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|\\.|General/gi, ''));

/** XML cannot hold a control character, so Excel writes `_x000D_`. */
export const unescapeCell = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

function sharedStrings(strings: string[], file: string): XmlListener {
  let runs = '';
  let size = 0;
  let isPhonetic = false;
  return {
    open(name) {
      isPhonetic ||= name === 'rPh';
    },
    close(name, text) {
      if (name === 'rPh') isPhonetic = false;
      else if (name === 't' && !isPhonetic) runs += text;
      else if (name === 'si') {
        strings.push(unescapeCell(runs));
        runs = '';
      }
      size += name === 't' ? text.length : 8;
      if (size <= LIMITS.workbookTextBytes) return;
      throw new TweetgraphError(
        `${file} has over ${inMegabytes(LIMITS.workbookTextBytes)} of text, the limit for a workbook. Save it as CSV.`,
      );
    },
  };
}

function styles(isDateStyle: boolean[]): XmlListener {
  const codes = new Map<string, string>();
  let isInCellStyles = false;
  return {
    open(name, { numFmtId, formatCode = '' }) {
      if (name === 'numFmt') codes.set(numFmtId, formatCode);
      else if (name === 'cellXfs') isInCellStyles = true;
      else if (name === 'xf' && isInCellStyles) {
        isDateStyle.push(codes.has(numFmtId) ? showsDate(codes.get(numFmtId) ?? '') : isBuiltInDate(Number(numFmtId)));
      }
    },
    close(name) {
      isInCellStyles &&= name !== 'cellXfs';
    },
  };
}

export async function readWorkbook({ entries }: Container, file: string): Promise<Workbook> {
  const read = async (part: string, listener: XmlListener): Promise<void> => {
    const bytes = entries.get(part)?.();
    const pieces = bytes && parseXml(bytes, file, listener);
    while (pieces && !(await pieces.next()).done);
  };
  const workbook: Workbook = { sheets: [], strings: [], isDateStyle: [], startsIn1904: false };
  const parts = new Map<string | undefined, string>();
  await read('xl/_rels/workbook.xml.rels', {
    open: (_, { Id, Target = '' }) => void parts.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`),
  });
  await read('xl/workbook.xml', {
    open(name, attributes) {
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      if (name === 'sheet') workbook.sheets.push({ title: attributes.name, part: parts.get(id) ?? '' });
      else if (name === 'workbookPr') workbook.startsIn1904 = /^(?:1|true)$/.test(attributes.date1904);
    },
  });
  await read('xl/styles.xml', styles(workbook.isDateStyle));
  await read('xl/sharedStrings.xml', sharedStrings(workbook.strings, file));
  return workbook;
}
