// The files of a report.
import path from 'node:path';
import { formatByName } from '../formats';
import type { FigureName } from './document';
import { FIGURE_NAMES } from './document';

const ENDINGS = { html: 'html', htm: 'html', md: 'md' } as const;

export const isMarkdown = (file: string): boolean => formatByName(file, ENDINGS) === 'md';

/** As in `report-network.svg`, beside `report.md`. */
export const figureFileOf = (file: string, name: FigureName): string => file.replace(/\.md(?:\.gz)?$/i, `-${name}.svg`);

/** The files that may be written beside a report. */
export const figureFilesOf = (file: string): string[] =>
  isMarkdown(file) ? FIGURE_NAMES.map((name) => figureFileOf(file, name)) : [];

/** What the report's own command calls it. Only Markdown depends on its name, which leads to its figures. */
export const usualNameOf = (file: string): string => (isMarkdown(file) ? path.basename(file) : 'report.html');
