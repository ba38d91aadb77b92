import fs from 'node:fs';
import { isDuckDbFile } from '../engines/store-file';
import { onFile, UsageError } from '../model/errors';
import { LF } from '../ingest/bytes/ascii';

/** The records as they came, added to the end of a file. */
export class RawFile {
  private readonly descriptor: number;

  constructor(private readonly file: string) {
    if (file === '-' || /\.(gz|zip)$/i.test(file)) {
      throw new UsageError(`--raw ${file} is not a plain file that can be added to. Name one such as raw.jsonl.`);
    }
    this.descriptor = onFile('write', file, () => {
      if (isDuckDbFile(file)) {
        throw new UsageError(`--raw ${file} is a store, and adding to it would destroy it. Choose another name.`);
      }
      return fs.openSync(file, 'a+');
    });
    // A run that was killed may have left half a line, which must not spoil the next one.
    const { size } = fs.fstatSync(this.descriptor);
    const last = Buffer.alloc(1, LF);
    if (size > 0) fs.readSync(this.descriptor, last, 0, 1, size - 1);
    if (last[0] !== LF) this.append('\n');
  }

  append(records: string | Buffer): void {
    onFile('write', this.file, () => fs.appendFileSync(this.descriptor, records));
  }

  close(): void {
    fs.closeSync(this.descriptor);
  }
}
