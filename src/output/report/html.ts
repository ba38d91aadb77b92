// A report as one HTML document. It has no script, and its policy forbids every request.
import fs from 'node:fs';
import { escapeUTF8 } from 'entities';
import { grouped } from '../../model/text/wording';
import { oneLine } from '../inert';
import { builtFile } from '../page/viewer-bundle';
import type { Block, Exhibit, Figure, Omission, Report, Table, TableColumn } from './document';
import type { Reference } from './references';
import { bibtexOf, entryOf } from './references';

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";
/** A table with no more columns than this, and only short cells, can stand beside another. */
const NARROW = { columns: 4, characters: 26 };

const TWEET_ID = /^\d{15,}$/;

const text = (value: string): string => escapeUTF8(oneLine(value));
const each = <Item>(items: readonly Item[], write: (item: Item, place: number) => string): string =>
  items.map(write).join('');

/** A line must not break at a flag's hyphens. */
const commandHtml = (command: string): string =>
  `<p class="command"><code>${text(command).replace(/(?<= )--?[a-z-]+/g, '<span>$&</span>')}</code></p>\n`;

function exhibitHtml({ title, subtitle, notes, command }: Exhibit, body: string, className: string): string {
  const key = subtitle ? `<p>${text(subtitle)}</p>` : '';
  return `<figure class="${className}">
<figcaption><h3>${text(title)}</h3>${key}</figcaption>
${body}<footer>${each(notes, (note) => `<p class="note">${text(note)}</p>\n`)}${commandHtml(command)}</footer>
</figure>
`;
}

const isShort = ({ cells }: TableColumn): boolean =>
  cells.every((cell) => cell.length <= NARROW.characters && !TWEET_ID.test(cell));

function classOf(column: TableColumn): string {
  if (column.isNumeric) return column.bars ? 'bar' : 'number';
  if (column.cells.every((cell) => /^\d\d?$/.test(cell))) return 'serial';
  return isShort(column) ? 'words' : 'words long';
}

function cellHtml(table: Table, column: TableColumn, row: number): string {
  const value = text(column.cells[row]);
  if (!column.bars) return `<td class="${classOf(column)}">${value}</td>`;
  const colour = table.colours?.[row];
  const style = `width:${(100 * column.bars[row]).toFixed(1)}%${colour ? `;background:${colour}` : ''}`;
  const digits = Math.max(
    ...table.columns.flatMap(({ bars, cells }) => (bars ? cells.map(({ length }) => length) : [])),
  );
  return `<td class="bar"><div><span style="width:${digits}ch">${value}</span><span><i style="${style}"></i></span></div></td>`;
}

function sharesHtml({ shares }: Table, row: number): string {
  if (!shares) return '';
  const pieces = each(
    shares[row],
    ({ share, colour }) => `<i style="width:${(100 * share).toFixed(1)}%;background:${colour}"></i>`,
  );
  return `<td class="shares"><div>${pieces}</div></td>`;
}

const isNarrow = ({ columns, shares }: Table): boolean =>
  !shares && columns.length <= NARROW.columns && columns.every(isShort);

function tableHtml(table: Table): string {
  const { columns } = table;
  if (columns.length === 0) return exhibitHtml(table, '', 'empty');
  const rows = [...columns[0].cells.keys()];
  if (rows.length === 1 && columns.every(({ isNumeric }) => isNumeric)) {
    const figures = each(
      columns,
      (column) =>
        `<div><dt title="${column.name}">${text(column.heading)}</dt><dd class="${classOf(column)}">${text(column.cells[0])}</dd></div>`,
    );
    return exhibitHtml(table, `<dl>${figures}</dl>\n`, 'wide');
  }
  const head = each(
    columns,
    (column) => `<th scope="col" class="${classOf(column)}" title="${column.name}">${text(column.heading)}</th>`,
  );
  const body = each(
    rows,
    (row) => `<tr>${each(columns, (column) => cellHtml(table, column, row))}${sharesHtml(table, row)}</tr>\n`,
  );
  const html = `<div class="rows" tabindex="0"><table>\n<thead><tr>${head}${table.shares ? '<th scope="col" class="shares">Shares</th>' : ''}</tr></thead>\n<tbody>\n${body}</tbody></table></div>\n`;
  return exhibitHtml(
    table,
    html,
    isNarrow(table) ? 'narrow' : columns.length > 2 && !columns.every(isShort) ? 'wide lists' : 'wide',
  );
}

function figureHtml(figure: Figure): string {
  const { legend = [], wide, narrow } = figure.drawing;
  const entries = each(
    legend,
    ({ name, count, colour }) => `<li><i style="background:${colour}"></i>${text(name)} <span>${count}</span></li>`,
  );
  const key = entries ? `<ul class="legend">${entries}</ul>\n` : '';
  return exhibitHtml(
    figure,
    `${key}<div class="for-wide">${wide}</div>\n<div class="for-narrow">${narrow}</div>\n`,
    'wide',
  );
}

function blockHtml(block: Block): string {
  if (block.kind === 'table') return tableHtml(block);
  if (block.kind === 'figure') return figureHtml(block);
  if (block.kind !== 'warnings') return `<p class="${block.kind}">${text(block.text)}</p>\n`;
  if (block.warnings.length === 0) return '';
  const items = each(block.warnings, (warning) => `<li>${text(warning)}</li>\n`);
  return `<div class="warnings"><h3>Warnings from reading</h3>\n<ul>${items}</ul></div>\n`;
}

const canPair = (block: Block | undefined): boolean => block?.kind === 'table' && isNarrow(block);

/** Two narrow tables in a row stand side by side. */
function blocksHtml(blocks: readonly Block[]): string {
  let html = '';
  for (let place = 0; place < blocks.length; place++) {
    if (canPair(blocks[place]) && canPair(blocks[place + 1])) {
      html += `<div class="pair">\n${blockHtml(blocks[place])}${blockHtml(blocks[place + 1])}</div>\n`;
      place++;
    } else {
      html += blockHtml(blocks[place]);
    }
  }
  return html;
}

const findingHtml = ({ figure, sentence, section }: Report['findings'][number]): string =>
  `<li><strong>${text(figure)}</strong><p>${text(sentence)} <a href="#${section.id}">${text(section.title)}</a></p></li>\n`;

const omissionHtml = ({ subject, reason, command }: Omission): string =>
  `<li><p><strong>${text(subject)}.</strong> ${text(reason)}</p>${command ? commandHtml(command) : ''}</li>\n`;

function referenceHtml(reference: Reference): string {
  const link = reference.doi ? ` <a href="https://doi.org/${reference.doi}">doi:${reference.doi}</a>` : '';
  return `<li>${text(entryOf(reference))}${link}</li>\n`;
}

function methodsHtml({ methods, references }: Report): string {
  const paragraph = `<p class="paragraph">${text(methods.join(' '))}</p>\n`;
  if (references.length === 0) return paragraph;
  const bibtex = references.map(bibtexOf).join('\n\n');
  return `${paragraph}<div><h3>References</h3>
<ul class="references">${each(references, referenceHtml)}</ul>
<details><summary>The same as BibTeX</summary><pre>${escapeUTF8(bibtex)}</pre></details></div>
`;
}

function provenanceHtml({ provenance, inputs, command }: Report): string {
  const files = each(inputs, ({ name, bytes, sha256 }) => {
    const facts =
      bytes === undefined
        ? 'It is no file, and has no checksum.'
        : `${grouped(bytes)} bytes<br>SHA-256 <code>${sha256}</code>`;
    return `<li><strong>${text(name)}</strong> · ${facts}</li>\n`;
  });
  return `${each(provenance, (sentences) => `<p class="paragraph">${text(sentences)}</p>\n`)}<ul class="inputs">${files}</ul>\n${commandHtml(command)}`;
}

export function reportHtml(report: Report): string {
  const parts = report.sections.map(({ id, title, blocks }) => ({ id, title, html: blocksHtml(blocks) }));
  if (report.omissions.length > 0) {
    parts.push({
      id: 'left-out',
      title: 'Left out',
      html: `<ul class="omissions">${each(report.omissions, omissionHtml)}</ul>\n`,
    });
  }
  parts.push({ id: 'methods', title: 'Methods', html: methodsHtml(report) });
  parts.push({ id: 'provenance', title: 'Provenance', html: provenanceHtml(report) });
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="tweetgraph">
<title>${text(report.title)}</title>
<link rel="icon" href="data:,">
<style>${fs.readFileSync(builtFile('report.css'), 'utf8')}</style>
</head>
<body>
<header>
<h1>${text(report.title)}</h1>
<p>${text(report.standfirst)}</p>
</header>
<main>
<section id="findings">
<h2>Findings</h2>
<ol class="findings">
${each(report.findings, findingHtml)}</ol>
<nav aria-label="Sections">${each(parts, ({ id, title }) => `<a href="#${id}">${text(title)}</a>`)}</nav>
</section>
${each(parts, ({ id, title, html }) => `<section id="${id}">\n<h2>${text(title)}</h2>\n${html}</section>\n`)}</main>
</body>
</html>
`;
}
