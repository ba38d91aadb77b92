import path from 'node:path';
import type { Answer } from '../../questions/question';
import { writeOutput } from '../write-file';
import type { OnSection } from './build-report';
import { buildReport } from './build-report';
import { figureFileOf, isMarkdown, usualNameOf } from './files';
import { reportHtml } from './html';
import { reportMarkdown } from './markdown';
import type { ReportOptions } from './report-context';
import type { ReportSource } from './source';

/** Writes a report as HTML, or as Markdown and SVG files. There is a row for each file. */
export async function writeReport(
  source: ReportSource,
  file: string,
  options: ReportOptions,
  onSection?: OnSection,
): Promise<Answer<{ file: string }>> {
  const { report, warnings } = await buildReport(source, options, usualNameOf(file), onSection);
  if (!isMarkdown(file)) {
    await writeOutput(file, [reportHtml(report)]);
    return { rows: [{ file }], warnings };
  }
  const figures = report.sections.flatMap(({ blocks }) => blocks.filter((block) => block.kind === 'figure'));
  for (const figure of figures) await writeOutput(figureFileOf(file, figure.name), [figure.svg()]);
  await writeOutput(file, [reportMarkdown(report, (name) => path.basename(figureFileOf(file, name)))]);
  const files = [file, ...figures.map(({ name }) => figureFileOf(file, name))];
  return { rows: files.map((written) => ({ file: written })), warnings };
}
