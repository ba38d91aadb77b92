import { grouped } from '../../model/text/wording';
import { inertJson } from '../../output/inert';
import { render } from '../../output/render';
import { PLAIN_TEXT } from '../../output/terminal';
import type { Answer } from '../../questions/question';

export const REPLY_LIMITS = { rows: 50_000, bytes: 16 * 2 ** 20 };

function rowsThatFit(rows: readonly unknown[]): number {
  let bytes = 0;
  for (const [count, row] of rows.entries()) {
    bytes += Buffer.byteLength(inertJson(row));
    if (count === REPLY_LIMITS.rows || bytes > REPLY_LIMITS.bytes) return count;
  }
  return rows.length;
}

/** What `--json` prints for an answer. One that is too large for a reply is cut, with a warning. */
export function limitedAnswer({ rows, warnings }: Answer<unknown>): string {
  const count = rowsThatFit(rows);
  const cutWarning = `This reply was cut to its first ${grouped(count)} rows. Narrow the scope, or use the command line, which has no limit.`;
  const answer =
    count < rows.length ? { rows: rows.slice(0, count), warnings: [...warnings, cutWarning] } : { rows, warnings };
  return [...render({ ...answer, columns: [] }, 'json', PLAIN_TEXT)].join('');
}
