// DuckDB lets no process write to a file while another reads it. So the server never opens the user's store: it reads a
// private copy, and takes a new one when the store has changed.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { StoreBusy } from '../../engines/store-options';
import { codeOf, fileError } from '../../model/errors';

/** A store is its file and, while a writer is at work or after one was killed, a write-ahead log. */
const SUFFIXES = ['', '.wal'];
/** File times are only as fine as the system's clock tick, so a copy waits this long to see whether they still move. */
const STILL_FOR_MS = 20;
const RETRY_MS = 100;

function stampOf(store: string): string {
  const stamps = SUFFIXES.map((suffix) => {
    const stats = fs.statSync(store + suffix, { bigint: true, throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeNs}` : 'none';
  });
  return stamps.join();
}

/** Copies of one DuckDB file, made without locking it. */
export class StoreCopies {
  private latest?: { file: string; stamp: string };
  private copying?: Promise<string>;
  private made = 0;

  constructor(
    private readonly store: string,
    private readonly folder: string,
  ) {}

  /** A copy of the store as it is. If a writer does not pause within `patience` ms, it is the last copy made. */
  current(patience: number): Promise<string> {
    this.copying ??= this.refresh(Date.now() + patience).finally(() => {
      this.copying = undefined;
    });
    return this.copying;
  }

  /** Removes the copies that are neither the latest nor among those in use. */
  removeUnused(inUse: readonly string[]): void {
    const kept = [...inUse, this.latest?.file, this.fileOf(this.made)];
    for (const name of fs.readdirSync(this.folder).filter((each) => each.startsWith('copy-'))) {
      const file = path.join(this.folder, name);
      // Windows refuses while a worker still has the file open. It is tried again after the next request.
      if (!kept.includes(file.replace(/\.wal$/, ''))) fs.rm(file, { force: true }, () => undefined);
    }
  }

  private fileOf(number: number): string {
    return path.join(this.folder, `copy-${number}.duckdb`);
  }

  private async refresh(deadline: number): Promise<string> {
    for (;;) {
      const stamp = stampOf(this.store);
      if (stamp === this.latest?.stamp) return this.latest.file;
      if (this.latest && !fs.existsSync(this.store)) return this.latest.file;
      const file = await this.copyIfStill(stamp);
      if (file) {
        this.latest = { file, stamp };
        return file;
      }
      if (Date.now() >= deadline) break;
      await sleep(RETRY_MS);
    }
    if (this.latest) return this.latest.file;
    throw new StoreBusy(
      `Timed out: another program is still writing to ${this.store}. Let that finish, or allow longer with --wait SECONDS.`,
    );
  }

  /**
   * Files that did not change while they were copied are what a crash at that moment would have left, and DuckDB opens
   * those as of their last commit.
   */
  private async copyIfStill(stamp: string): Promise<string | undefined> {
    await sleep(STILL_FOR_MS);
    if (stampOf(this.store) !== stamp) return undefined;
    this.made++;
    const file = this.fileOf(this.made);
    try {
      for (const suffix of SUFFIXES.filter((each) => fs.existsSync(this.store + each))) {
        await fs.promises.copyFile(this.store + suffix, file + suffix, fs.constants.COPYFILE_FICLONE);
      }
      if (stampOf(this.store) === stamp) return file;
    } catch (error) {
      // A log may vanish at any moment, and Windows lets nobody read a file that is open for writing.
      if (codeOf(error) !== 'ENOENT' && codeOf(error) !== 'EBUSY') throw fileError('write', file, error);
    }
    for (const suffix of SUFFIXES) fs.rmSync(file + suffix, { force: true });
    return undefined;
  }
}
