// Reads a report's HTML as its reader would, and holds each table against the rows that its command prints.
import { DomUtils, parseDocument } from 'htmlparser2';

const all = (root, test) => DomUtils.findAll(test, root.children);
const named = (root, name) => all(root, (element) => element.name === name);
const ofClass = (root, name) => all(root, ({ attribs }) => attribs.class?.split(' ').includes(name));
const textOf = (element) => DomUtils.textContent(element);

/** A table's rows, by the names of the command's columns. */
function rowsOf(figure) {
  const names = all(figure, ({ name, attribs }) => ['th', 'dt'].includes(name) && attribs.title).map(
    ({ attribs }) => attribs.title,
  );
  const lines = [
    ...named(figure, 'dl').map((list) => named(list, 'dd')),
    ...named(figure, 'tr').map((row) => named(row, 'td')),
  ];
  return lines
    .filter((cells) => cells.length > 0)
    .map((cells) => Object.fromEntries(names.map((name, place) => [name, textOf(cells[place])])));
}

export function readReport(html) {
  const document = parseDocument(html);
  const figures = named(document, 'figure').map((figure) => ({
    title: textOf(named(figure, 'h3')[0]),
    command: textOf(ofClass(figure, 'command')[0]),
    notes: ofClass(figure, 'note').map(textOf),
    rows: rowsOf(figure),
    barHeights: ofClass(figure, 'bars')
      .slice(0, 1)
      .flatMap((bars) => named(bars, 'rect').map(({ attribs }) => Number(attribs.height))),
    svg: named(figure, 'svg')
      .slice(0, 1)
      .map((svg) => DomUtils.getOuterHTML(svg, { xmlMode: true }))
      .join(''),
  }));
  return {
    title: textOf(named(document, 'h1')[0]),
    text: textOf(named(document, 'body')[0]),
    sections: named(document, 'section').map(({ attribs }) => attribs.id),
    findings: named(ofClass(document, 'findings')[0], 'p').map((sentence) => textOf(sentence.children[0]).trim()),
    links: named(document, 'a').map(({ attribs }) => attribs.href),
    tags: new Set(all(document, () => true).map(({ name }) => name)),
    commands: ofClass(document, 'command').map(textOf),
    figures,
  };
}

const withoutSigns = (text) => text.replace(/(^|, )[@#]/g, '$1').replace(/\s+/g, ' ');

/** Whether a cell is a value as a person would write it: rounded, with its sign, cut short, or as a date in UTC. */
function shows(cell, value) {
  if (value === null || value === undefined) return cell === '';
  if (typeof value === 'number') {
    const [digits, exponent = '0'] = cell.replaceAll(',', '').split('e');
    const lastPlace = 10 ** (Number(exponent) - (digits.split('.')[1]?.length ?? 0));
    return cell !== '' && Math.abs(Number(cell.replaceAll(',', '')) - value) <= 0.50001 * lastPlace;
  }
  if (Array.isArray(value)) {
    const [listed, more] = withoutSigns(cell).split(/ and (?=[\d,]+ more$)/);
    const count = listed.split(', ').length;
    const isCounted = more === undefined || count + parseInt(more.replace(',', '')) === value.length;
    return (
      isCounted && (listed !== '' || value.length === 0) && withoutSigns(value.slice(0, count).join(', ')) === listed
    );
  }
  if (/^\d{4}-\d\d-\d\dT/.test(value))
    return Date.parse(`${cell.replace(',', '')} UTC`) === Date.parse(value) - (Date.parse(value) % 60_000);
  if (cell.endsWith('…') && withoutSigns(value).startsWith(withoutSigns(cell.slice(0, -1)))) return true;
  return withoutSigns(cell) === withoutSigns(value) || cell.endsWith(` (${value})`);
}

/** A table of a split may have one row for each part, with a list or with a column for each sentiment. */
function asInTable(rows, names) {
  const byPart = [...new Set(rows.map(({ part }) => part))].map((part) => rows.filter((row) => row.part === part));
  if (names.includes('negative')) {
    const none = { negative: 0, neutral: 0, positive: 0 };
    return byPart.map((own) => ({
      part: own[0].part,
      ...none,
      ...Object.fromEntries(own.map((row) => [row.sentiment, row.tweets])),
    }));
  }
  const listed = names.length === 2 && names[0] === 'part' && ['item', 'user'].find((name) => name === names[1]);
  return listed ? byPart.map((own) => ({ part: own[0].part, [listed]: own.map((row) => row[listed]) })) : rows;
}

/** The rows of a table that the command does not print. A table may leave rows out, but keeps their order. */
export function rowsNotPrinted(tableRows, printedRows) {
  const printed = asInTable(printedRows, Object.keys(tableRows[0] ?? {}));
  let next = 0;
  return tableRows.filter((row) => {
    const place = printed.findIndex(
      (each, at) => at >= next && Object.keys(row).every((name) => shows(row[name], each[name])),
    );
    next = Math.max(next, place + 1);
    return place < 0;
  });
}
