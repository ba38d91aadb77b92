// What `compact` does after merging. No answer depends on it, so it may be cut off anywhere.
import fs from 'node:fs';
import path from 'node:path';
import { attempt } from '../../model/attempt';
import { codeOf } from '../../model/errors';
import { removeTemporary } from '../../model/temporary-files';
import { LATEST, newDraft } from './layout';
import type { Manifest } from './manifest';
import { bytesOf, readManifest } from './manifest';
import { folderOfGeneration, generationsOf } from './snapshot';

/** Points `latest` at the highest generation, on a file system that has links. */
export function linkLatest(lake: string): void {
  let linked: number | undefined;
  // Another run may link a higher one just before this one links its own.
  while (linked !== generationsOf(lake)[0]) {
    [linked] = generationsOf(lake);
    const draft = newDraft(lake);
    try {
      fs.symlinkSync(folderOfGeneration(linked), draft, 'dir');
      fs.renameSync(draft, path.join(lake, LATEST));
    } catch {
      return;
    } finally {
      removeTemporary(draft);
    }
  }
}

/** A folder goes as it came: whole, by a rename. */
function remove(lake: string, folder: string): void {
  const draft = newDraft(lake);
  try {
    fs.renameSync(path.join(lake, folder), draft);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
  } finally {
    removeTemporary(draft);
  }
}

/** Nothing, if another run has removed it, or if it is damaged. */
function manifestIfAny(lake: string, folder: string): Manifest[] {
  return attempt(() => [readManifest(lake, folder)]) ?? [];
}

/**
 * Removes what no question that started in the last `grace` milliseconds reads: the parts and the generations that a
 * generation of that age replaced. Gives the size of the replaced files that are left.
 */
export function removeSuperseded(lake: string, grace: number): number {
  const folders = generationsOf(lake).map(folderOfGeneration);
  const generations = folders.flatMap((folder) => manifestIfAny(lake, folder));
  const replacedBy = ({ folder, parts = [] }: Manifest): string[] => [
    ...parts,
    ...folders.slice(folders.indexOf(folder) + 1),
  ];
  const settled = generations.find(({ writtenAt }) => grace === 0 || writtenAt <= Date.now() - grace);
  for (const folder of settled ? replacedBy(settled) : []) remove(lake, folder);
  const left = generations.slice(0, 1).flatMap(replacedBy);
  return left.flatMap((folder) => manifestIfAny(lake, folder)).reduce((sum, manifest) => sum + bytesOf(manifest), 0);
}
