import fs from 'node:fs';
import path from 'node:path';
import { fileError, TweetgraphError } from '../../model/errors';
import { fileInput, type Input, standardInput } from './input';

/** What one argument stands for. The files that a folder or a pattern yields need not all hold tweets. */
export interface Argument {
  name: string;
  inputs: Input[];
  isGroup: boolean;
}

async function filesMatching(pattern: string, cwd?: string): Promise<string[]> {
  const { glob } = await import('tinyglobby');
  const options = { cwd, absolute: path.isAbsolute(pattern), ignore: ['**/node_modules/**', '**/__MACOSX/**'] };
  return (await glob(pattern, options)).sort().map((file) => path.join(cwd ?? '', file));
}

async function listOne(name: string): Promise<Argument> {
  if (name === '-') return { name, inputs: [standardInput], isGroup: false };
  // Windows shells leave patterns to the program, and there a backslash parts folders.
  const isPattern = /[*?[{]/.test(name) && !fs.existsSync(name);
  if (!isPattern && !fs.statSync(name).isDirectory()) return { name, inputs: [fileInput(name)], isGroup: false };
  const files = await (isPattern
    ? filesMatching(name.replaceAll('\\', '/').replace(/[()]/g, '\\$&'))
    : filesMatching('**', name));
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
