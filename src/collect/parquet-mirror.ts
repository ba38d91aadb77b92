import type { Engine } from '../engines/engine';
import { messageOf } from '../model/errors';
import { exportTweets } from '../output/export/warehouse/export-tweets';
import { checkExportFolder } from '../output/export/warehouse/folder';
import { QuestionContext } from '../scope/context';
import { accountsDeletedBy } from '../model/records/deleted-accounts';
import { DELETED_RANK } from '../model/records/ranks';
import type { Batch } from '../model/records/records';
import { HOUR, SECOND } from '../model/time/units';
import { UTC } from '../model/time/zone';
import type { SharedStore } from './shared-store';

/** The time between updates: at least this, and this many times as long as the last one took. */
const REST = { least: 5 * SECOND, times: 5 };

/** Keeps the export of `export tweets` up to date, by writing anew the hours that have changed. */
export class ParquetMirror {
  private readonly hours = new Set<number>();
  /** An earlier run may have been killed between a flush and its export, so the first export is whole. */
  private needsAll = true;
  private isPatched = false;
  private hasNewProfiles = false;
  private nextAt = 0;

  constructor(
    private readonly folder: string,
    private readonly store: SharedStore,
    private readonly notify: (message: string) => void,
    private readonly giveUp?: AbortSignal,
  ) {
    checkExportFolder(folder);
  }

  /** Notes the hours that a batch is about to change. Only the store knows when a deleted post was written. */
  async expect({ tweets, profiles }: Batch, engine: Engine): Promise<void> {
    this.hasNewProfiles ||= profiles.length > 0;
    // A deleted account's posts may be in any hour.
    this.needsAll ||= accountsDeletedBy(tweets).size > 0;
    const deleted = tweets.filter(({ rank }) => rank === DELETED_RANK).map(({ id }) => id);
    const where = [{ field: 'id', is: 'in', values: deleted }] as const;
    const leaving = deleted.length > 0 ? await engine.traverse({ where, by: ['createdAt'] }) : [];
    for (const { createdAt, collected = true } of [...tweets, ...leaving]) {
      if (typeof createdAt === 'number') this.hours.add(Math.floor(createdAt / HOUR) * HOUR);
      else if (collected) this.needsAll = true;
    }
  }

  /** A failure here must not end the collection, whose tweets cannot be had again. */
  async updateIfDue(): Promise<void> {
    if (Date.now() < this.nextAt || (!this.needsAll && this.hours.size === 0)) return;
    const start = Date.now();
    await this.update().catch((error: unknown) => this.notify(`${messageOf(error)} The collection goes on.`));
    this.nextAt = Date.now() + Math.max(REST.least, REST.times * (Date.now() - start));
  }

  /** The last export is whole too: learning an account's id changes its tweets in every hour. */
  async finish(): Promise<void> {
    this.needsAll ||= this.isPatched || this.hasNewProfiles || this.hours.size > 0;
    if (this.needsAll) await this.update();
  }

  private async update(): Promise<void> {
    const changed = this.needsAll ? undefined : this.hours;
    await this.store.use(
      'read',
      (engine) => exportTweets(new QuestionContext(engine, UTC, []), this.folder, {}, changed),
      this.giveUp,
    );
    this.isPatched = !this.needsAll;
    this.needsAll = false;
    this.hasNewProfiles = false;
    this.hours.clear();
  }
}
