// A workbook of one sheet, in Office Open XML (ECMA-376). It is streamed, so a long table is never held as one text.
import { PassThrough, Readable } from 'node:stream';
import { ZipFile } from 'yazl';
import { cellText } from '../../model/column';
import { TweetgraphError } from '../../model/errors';
import { grouped } from '../../model/text/wording';
import { xml, XML_DECLARATION } from '../export/formats/xml';
import { inBlocks } from '../write-file';

/** Excel's limits. It would cut off what is beyond them, or refuse the file. */
const MOST = { rows: 1_048_576, characters: 32_767, digits: 15 };

const SPREADSHEET = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const CONTENT = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** Places in the list `cellXfs` below. Both have the number format Text, so a cell stays text when it is edited. */
const STYLES = { text: 1, heading: 2 };

const FIXED_PARTS = {
  '[Content_Types].xml': `<Types xmlns="${PACKAGE}/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${CONTENT}.sheet.main+xml"/>
<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${CONTENT}.worksheet+xml"/>
<Override PartName="/xl/styles.xml" ContentType="${CONTENT}.styles+xml"/>
</Types>`,
  '_rels/.rels': `<Relationships xmlns="${PACKAGE}/relationships">
<Relationship Id="rId1" Type="${RELATIONSHIPS}/officeDocument" Target="xl/workbook.xml"/>
</Relationships>`,
  'xl/workbook.xml': `<workbook xmlns="${SPREADSHEET}" xmlns:r="${RELATIONSHIPS}">
<sheets><sheet name="tweetgraph" sheetId="1" r:id="rId1"/></sheets>
</workbook>`,
  'xl/_rels/workbook.xml.rels': `<Relationships xmlns="${PACKAGE}/relationships">
<Relationship Id="rId1" Type="${RELATIONSHIPS}/worksheet" Target="worksheets/sheet1.xml"/>
<Relationship Id="rId2" Type="${RELATIONSHIPS}/styles" Target="styles.xml"/>
</Relationships>`,
  'xl/styles.xml': `<styleSheet xmlns="${SPREADSHEET}">
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="3">
<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
<xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>
</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`,
};

const FROZEN_HEADING =
  '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';
const COLUMN_WIDTH = 21;

/** A fixed time makes the same rows give the same bytes. */
const ZIP_ENTRY = { mtime: new Date(2000, 0, 1), forceDosTimestamp: true };

const tooLarge = (cause: string): TweetgraphError =>
  new TweetgraphError(`${cause}, which is the most that Excel takes. Write .csv or .parquet instead.`);

/** 0 is A, and 26 is AA. */
function columnLetters(index: number): string {
  const last = String.fromCharCode('A'.charCodeAt(0) + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}

/** Excel shows 15 digits of a number and turns the rest into zeros, which would ruin an id. */
const isExactInExcel = (value: number): boolean =>
  Number.isFinite(value) && !(Number.isInteger(value) && Math.abs(value) >= 10 ** MOST.digits);

function cell(reference: string, value: unknown, style: number): string {
  if (typeof value === 'number' && isExactInExcel(value)) return `<c r="${reference}"><v>${value}</v></c>`;
  if (typeof value === 'boolean') return `<c r="${reference}" t="b"><v>${Number(value)}</v></c>`;
  const text = typeof value === 'number' ? String(value) : cellText(value);
  if (text === '') return '';
  if (text.length > MOST.characters)
    throw tooLarge(`Cell ${reference} has over ${grouped(MOST.characters)} characters`);
  // Excel reads _x0041_ as the letter A, unless its first underscore is itself written in that way.
  const escaped = xml(text).replace(/_(?=x[0-9a-fA-F]{4}_)/g, '_x005F_');
  return `<c r="${reference}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escaped}</t></is></c>`;
}

function* sheet<Row>(columns: readonly (keyof Row & string)[], rows: Iterable<Row>): Generator<string> {
  const letters = columns.map((_column, index) => columnLetters(index));
  const line = (number: number, values: readonly unknown[], style: number): string =>
    `<row r="${number}">${values.map((value, index) => cell(`${letters[index]}${number}`, value, style)).join('')}</row>\n`;

  yield `${XML_DECLARATION}<worksheet xmlns="${SPREADSHEET}">${FROZEN_HEADING}`;
  yield `<sheetFormatPr defaultColWidth="${COLUMN_WIDTH}" defaultRowHeight="15"/><sheetData>\n`;
  yield line(1, columns, STYLES.heading);
  let number = 1;
  for (const row of rows) {
    number++;
    if (number > MOST.rows) throw tooLarge(`The table has over ${grouped(MOST.rows)} rows`);
    const values = columns.map((column) => row[column]);
    yield line(number, values, STYLES.text);
  }
  yield '</sheetData></worksheet>';
}

/** The bytes of a workbook. Text is stored as text, so no cell is ever a formula. */
export async function* xlsx<Row>(
  columns: readonly (keyof Row & string)[],
  rows: Iterable<Row>,
): AsyncGenerator<Uint8Array> {
  const zip = new ZipFile();
  const bytes = zip.outputStream.pipe(new PassThrough());
  const sheetText = Readable.from(inBlocks(sheet(columns, rows)), { objectMode: false });
  // yazl does not pass on the failure of a stream that it reads.
  sheetText.on('error', (error) => bytes.destroy(error));
  for (const [name, text] of Object.entries(FIXED_PARTS)) {
    zip.addBuffer(Buffer.from(XML_DECLARATION + text), name, ZIP_ENTRY);
  }
  zip.addReadStream(sheetText, 'xl/worksheets/sheet1.xml', ZIP_ENTRY);
  zip.end();
  yield* bytes;
}
