// Each part and generation lists its own files, so a reader never lists a table's folder, and misses none unawares.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { FixtureList } from '../../analysis/games/fixtures';
import { codeOf, fileError, TweetgraphError } from '../../model/errors';
import { iso } from '../../model/time/iso';
import { PARTS } from './layout';

const MANIFEST = 'manifest.json';
const READ_BYTES = 1024 * 1024;

export interface ListedFile {
  /** Relative to the manifest, with forward slashes. It starts with the table's name. */
  path: string;
  bytes: number;
  sha1: string;
}

/** How many collected tweets and how many accounts a generation has. */
export interface Counts {
  tweets: number;
  users: number;
}

/** What is too small to be worth a table. */
export interface Statements {
  fixtures: FixtureList;
  checkpoints: Record<string, string>;
  /** For a generation, the folders of the parts that it holds and that were still in the lake. */
  parts?: string[];
  counts?: Counts;
}

export interface Manifest extends Statements {
  /** The part or generation, relative to the lake, with forward slashes. */
  folder: string;
  writtenAt: number;
  files: ListedFile[];
}

export const bytesOf = ({ files }: Manifest): number => files.reduce((sum, { bytes }) => sum + bytes, 0);

/** The files of one table, relative to the lake. */
export const pathsOf = (manifests: readonly Manifest[], table: string): string[] =>
  manifests.flatMap(({ folder, files }) =>
    files.filter((file) => file.path.startsWith(`${table}/`)).map((file) => `${folder}/${file.path}`),
  );

async function sha1Of(file: string): Promise<string> {
  const hash = createHash('sha1');
  for await (const block of fs.createReadStream(file, { highWaterMark: READ_BYTES })) hash.update(block as Buffer);
  return hash.digest('hex');
}

/** Has a file written to the disk itself, so that a power cut cannot take it after what it replaces is gone. */
async function flush(file: string): Promise<void> {
  // A cluster writes its files as another user, and has closed them.
  const handle = await fs.promises.open(file, 'r+').catch(() => undefined);
  try {
    await handle?.sync();
  } finally {
    await handle?.close();
  }
}

/** Lists the Parquet files of a draft in its manifest, which makes it ready to be renamed into place. */
export async function seal(draft: string, statements: Statements): Promise<void> {
  const names = fs.readdirSync(draft, { recursive: true, encoding: 'utf8' });
  const files: ListedFile[] = [];
  for (const name of names.filter((one) => one.endsWith('.parquet')).sort()) {
    const file = path.join(draft, name);
    await flush(file);
    files.push({ path: name.replaceAll(path.sep, '/'), bytes: fs.statSync(file).size, sha1: await sha1Of(file) });
  }
  const text = JSON.stringify({ writtenAt: Date.now(), ...statements, files });
  fs.writeFileSync(path.join(draft, MANIFEST), `${text}\n`, { flush: true });
}

/** Another program removed a part or a generation, after a newer generation took its place. */
export class Superseded extends TweetgraphError {}

function damaged(lake: string, folder: string, file: string, fault: string): TweetgraphError {
  const place = path.join(lake, folder);
  if (!fs.existsSync(place)) {
    return new Superseded(
      `${place} was removed while it was being read, as compact does with what it has replaced. Run the command again. ` +
        'For questions that take long, give compact a longer --grace.',
    );
  }
  const stamp = Number.parseInt(path.basename(folder), 10);
  const fix = folder.startsWith(PARTS)
    ? `Restore it from a copy. Or delete ${place}, which holds the import of ${iso(stamp)}, and run that import again.`
    : 'Restore it from a copy, or import the tweets into a new lake.';
  return new TweetgraphError(`${path.join(place, file)} is damaged: ${fault}. ${fix}`);
}

export function readManifest(lake: string, folder: string): Manifest {
  const file = path.join(lake, folder, MANIFEST);
  let manifest: Partial<Manifest> | null;
  try {
    manifest = JSON.parse(fs.readFileSync(file, 'utf8')) as Partial<Manifest> | null;
  } catch (error) {
    if (codeOf(error) === 'ENOENT') throw damaged(lake, folder, MANIFEST, 'it is missing');
    throw error instanceof SyntaxError
      ? damaged(lake, folder, MANIFEST, 'it is not JSON')
      : fileError('read', file, error);
  }
  if (manifest?.files && manifest.fixtures && manifest.checkpoints) return { ...(manifest as Manifest), folder };
  throw damaged(lake, folder, MANIFEST, 'it is not a manifest');
}

/** Fails unless each file is there, and as long as it was written. */
export function checkSizes(lake: string, { folder, files }: Manifest): void {
  for (const file of files) {
    const size = fs.statSync(path.join(lake, folder, file.path), { throwIfNoEntry: false })?.size;
    if (size === undefined) throw damaged(lake, folder, file.path, 'it is missing');
    if (size !== file.bytes) throw damaged(lake, folder, file.path, `it has ${size} bytes, and had ${file.bytes}`);
  }
}

/** Reads every byte. Parquet's readers notice only some changes, and take the others for data. */
export async function checkContents(lake: string, { folder, files }: Manifest): Promise<void> {
  for (const file of files) {
    const place = path.join(lake, folder, file.path);
    const sha1 = await sha1Of(place).catch((error: unknown) => {
      throw codeOf(error) === 'ENOENT'
        ? damaged(lake, folder, file.path, 'it is missing')
        : fileError('read', place, error);
    });
    if (sha1 !== file.sha1) throw damaged(lake, folder, file.path, 'its checksum has changed');
  }
}
