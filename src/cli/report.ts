import { writeReport } from '../output/report/write-report';
import type { ReportOptions } from '../output/report/report-context';
import type { Answer } from '../questions/question';
import type { Scope } from '../scope/scope';
import { REPORT_OPTIONS } from '../session/options';
import { givenOf, reportSource } from '../session/report-source';
import type { OpenOptions, Session } from '../session/session';
import { showStatus } from './messages';

/** Writes the report of an open session, with a line of progress on a terminal. */
export async function reportOn(
  session: Session,
  options: OpenOptions & Scope & ReportOptions & { output: string },
  version: string,
): Promise<Answer<{ file: string }>> {
  try {
    showStatus('Taking the checksums and the totals…');
    const source = await reportSource(session, options, version);
    return await writeReport(source, options.output, givenOf(REPORT_OPTIONS, options), (name, place, count) =>
      showStatus(`Section ${place} of ${count}: ${name}…`),
    );
  } finally {
    showStatus('');
  }
}
