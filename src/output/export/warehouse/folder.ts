// The folder of an export. Only the tables that an earlier export wrote there are ever replaced.
import fs from 'node:fs';
import path from 'node:path';
import { onFile, UsageError } from '../../../model/errors';
import { TABLES } from './tables';

/** Spark, Hive and PyArrow pass over names that begin with an underscore or a dot. */
const MARKER = '_tweetgraph.json';

/** What an export replaces in its folder. */
export const WAREHOUSE_NAMES = new RegExp(`^(?:${[...TABLES, MARKER].join('|')})$`, 'i');

/** What the export in a folder was made with, if there is one. */
export function markerIn(folder: string): string | undefined {
  const file = path.join(folder, MARKER);
  return fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined;
}

export const writeMarker = (folder: string, marker: string): void =>
  fs.writeFileSync(path.join(folder, MARKER), marker);

/** Refuses, before any work is done, a folder that cannot hold the export or has something else in its place. */
export function checkExportFolder(folder: string): void {
  if (folder === '-' || folder === '' || (fs.existsSync(folder) && !fs.statSync(folder).isDirectory())) {
    throw new UsageError(
      `The export is a folder of Parquet files, and "${folder}" is not a folder. Name one, as in -o warehouse.`,
    );
  }
  if (onFile('write', folder, () => markerIn(folder)) !== undefined) return;
  const taken = TABLES.map((table) => path.join(folder, table)).find((table) => fs.existsSync(table));
  if (taken) throw new UsageError(`${taken} is not from an earlier export, and would be lost. Choose another folder.`);
}

/** Moves some parts from the staging folder into the export. A part that was not staged is removed from it. */
export function swapIn(staging: string, folder: string, parts: readonly string[]): void {
  parts.forEach((part, i) => {
    const fresh = path.join(staging, part);
    const target = path.join(folder, part);
    if (fs.existsSync(target)) fs.renameSync(target, path.join(staging, `replaced-${i}`));
    if (!fs.existsSync(fresh)) return;
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.renameSync(fresh, target);
  });
}
