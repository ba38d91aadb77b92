import fs from 'node:fs';
import path from 'node:path';
import { MARKER } from '../../engines/lake/layout';
import { fileError, TweetgraphError } from '../../model/errors';
import { fileInput, type Input, standardInput } from './input';

/** What one argument stands for. The files that a folder or a pattern yields need not all hold tweets. */
export interface Argument {
  name: string;
  inputs: Input[];
  isGroup: boolean;
}

interface Search {
  folder: string;
  pattern: string;
}

const WILDCARD = /[*?[{]/;

async function filesMatching({ folder, pattern }: Search): Promise<string[]> {
  const { glob } = await import('tinyglobby');
  const files = await glob(pattern, { cwd: folder || '.', ignore: ['**/node_modules/**', '**/__MACOSX/**'] });
  // A lake among the files is a store, and its Parquet files are no tables of tweets.
  const lakes = files.filter((file) => path.basename(file) === MARKER).map((file) => file.slice(0, -MARKER.length));
  const others = files.filter((file) => !lakes.some((lake) => file.startsWith(lake)));
  return others.sort().map((file) => path.join(folder, file));
}

/**
 * Parts a pattern into its fixed folder and the rest. A search from the current folder cannot reach another drive.
 * Windows shells leave patterns to the program, and there a backslash parts folders.
 */
export function searchFor(name: string): Search {
  const slashed = name.replaceAll('\\', '/');
  const folderEnd = slashed.lastIndexOf('/', slashed.search(WILDCARD)) + 1;
  return { folder: slashed.slice(0, folderEnd), pattern: slashed.slice(folderEnd).replace(/[()]/g, '\\$&') };
}

async function listOne(name: string): Promise<Argument> {
  if (name === '-') return { name, inputs: [standardInput], isGroup: false };
  const isPattern = WILDCARD.test(name) && !fs.existsSync(name);
  if (!isPattern && !fs.statSync(name).isDirectory()) return { name, inputs: [fileInput(name)], isGroup: false };
  const files = await filesMatching(isPattern ? searchFor(name) : { folder: name, pattern: '**' });
  if (files.length > 0) return { name, inputs: files.map(fileInput), isGroup: true };
  throw new TweetgraphError(
    isPattern ? `No file matches ${name}. Check the path.` : `The folder ${name} holds no files. Check the path.`,
  );
}

export async function listInputs(names: readonly string[]): Promise<Argument[]> {
  const listed: Argument[] = [];
  for (const name of names) {
    try {
      listed.push(await listOne(name));
    } catch (error) {
      throw fileError('read', name, error);
    }
  }
  return listed;
}
