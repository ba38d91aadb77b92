import { LF } from '../ingest/bytes/ascii';
import { LineSplitter } from '../ingest/bytes/line-splitter';
import { inMegabytes, LIMITS } from '../ingest/limits';
import type { Intake } from './intake';
import type { Arrival } from './arrival';

/** Reads one JSON record from each line, however the bytes are split. Blank lines only keep a connection alive. */
export async function* readLines(bytes: AsyncIterable<Buffer>, intake: Intake): AsyncGenerator<Arrival> {
  const lines: (string | undefined)[] = [];
  const splitter = new LineSplitter(LF, (line) => lines.push(line));
  function* read(): Generator<Arrival> {
    for (const line of lines.splice(0)) {
      if (line === undefined) intake.skip(`it is longer than ${inMegabytes(LIMITS.rowBytes)}, the limit`);
      else if (line.trim() !== '') yield intake.select(intake.read(line.replace(/^\ufeff/, '')));
    }
  }
  for await (const piece of bytes) {
    splitter.push(piece);
    yield* read();
  }
  splitter.end();
  yield* read();
}
