// A lake is a folder. Nothing in it is ever changed: a finished draft is renamed into `parts` or `merged`, whole.
//
//   _tweetgraph-lake.json    the format version
//   parts/<time>-<random>/   what one import read
//   merged/<number>/         a generation: the tables that one `compact` merged
//   latest                   a link to the highest generation, for other programs
//   drafts/                  work in progress
import fs from 'node:fs';
import path from 'node:path';
import { codeOf, fileError, TweetgraphError } from '../../model/errors';
import { draftPathIn, removeTemporary } from '../../model/temporary-files';
import { isServerUrl } from '../server-url';
import type { StoreOptions } from '../store-options';
import { newerFormatMessage } from '../store-options';

export const LAKE_FORMAT_VERSION = 1;
export const MARKER = '_tweetgraph-lake.json';
export const PARTS = 'parts';
export const MERGED = 'merged';
export const LATEST = 'latest';
const DRAFTS = 'drafts';

/** Whether `--db` means a lake: it ends in a slash, or is a folder. */
export function namesLake(db: string): boolean {
  if (isServerUrl(db)) return false;
  if (db.endsWith('/') || db.endsWith(path.sep)) return true;
  return fs.existsSync(db) && fs.statSync(db).isDirectory();
}

export const isLake = (folder: string): boolean => fs.existsSync(path.join(folder, MARKER));

/** The names in a folder, which need not exist. */
export function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return [];
    throw fileError('read', folder, error);
  }
}

/** A new path for work in progress, which is removed if the process ends first. Nothing is made there yet. */
export function newDraft(lake: string): string {
  fs.mkdirSync(path.join(lake, DRAFTS), { recursive: true });
  return draftPathIn(path.join(lake, DRAFTS));
}

/** Any number of processes may do this at once, since they write the same. */
function create(lake: string): void {
  try {
    fs.mkdirSync(lake);
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
  }
  const draft = draftPathIn(lake);
  try {
    fs.writeFileSync(draft, `${JSON.stringify({ formatVersion: LAKE_FORMAT_VERSION })}\n`, { flush: true });
    fs.renameSync(draft, path.join(lake, MARKER));
  } finally {
    removeTemporary(draft);
  }
}

function formatOf(lake: string): number {
  const marker = path.join(lake, MARKER);
  const [, version] = /"formatVersion"\s*:\s*(\d+)/.exec(fs.readFileSync(marker, 'utf8')) ?? [];
  if (version) return Number(version);
  throw new TweetgraphError(`${marker} is damaged: it gives no format version. Restore it from a copy.`);
}

/** Refuses a folder that is no lake that this release can read. For writing, a new or empty folder becomes one. */
export function checkLake(lake: string, access: StoreOptions['access']): void {
  try {
    // Listed before the marker is looked for, since another import may be making the lake just now.
    const isEmpty = namesIn(lake).every((name) => name.startsWith('.'));
    if (!isLake(lake)) {
      if (!isEmpty) {
        throw new TweetgraphError(
          `${lake} is a folder that is not a tweetgraph lake, and was left untouched. Give --db a new or empty folder; ` +
            'a folder of tweets goes before the flags.',
        );
      }
      if (access === 'read')
        throw new TweetgraphError(`There is no lake at ${lake}. Check the path, or import some tweets into it first.`);
      create(lake);
    }
    const format = formatOf(lake);
    if (format > LAKE_FORMAT_VERSION) throw new TweetgraphError(newerFormatMessage(lake, format, LAKE_FORMAT_VERSION));
  } catch (error) {
    throw fileError(access, lake, error);
  }
}
