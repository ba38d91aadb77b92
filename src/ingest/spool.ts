import fs from 'node:fs';
import path from 'node:path';
import { fileError } from '../model/errors';
import { createTemporaryFolder, removeTemporary } from '../model/temporary-files';

const BATCH_SIZE = 2000;

/** A queue of JSON values that have to wait for the end of an input. All but the last batch wait on disk. */
export class Spool<T> {
  private batch: T[] = [];
  private folder?: string;
  private batchesOnDisk = 0;

  add(item: T): void {
    if (this.batch.push(item) < BATCH_SIZE) return;
    this.folder ??= createTemporaryFolder();
    const file = path.join(this.folder, String(this.batchesOnDisk++));
    try {
      fs.writeFileSync(file, JSON.stringify(this.batch));
    } catch (error) {
      throw fileError('write', file, error);
    }
    this.batch = [];
  }

  *batches(): Generator<T[]> {
    for (let index = 0; this.folder && index < this.batchesOnDisk; index++) {
      yield JSON.parse(fs.readFileSync(path.join(this.folder, String(index)), 'utf8')) as T[];
    }
    if (this.batch.length > 0) yield this.batch;
  }

  dispose(): void {
    if (this.folder) removeTemporary(this.folder);
  }
}
