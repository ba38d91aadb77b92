// The files behind a report, under names that say nothing of the folders that they lie in.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { isServerUrl, shownStore } from '../engines/server-url';
import { companionNamesOf } from '../ingest/files/companion-names';
import type { Input } from '../ingest/files/input';
import { listInputs, searchFor } from '../ingest/files/list-inputs';
import { fileError } from '../model/errors';
import type { InputFile } from '../output/report/document';

export interface NamedInputs {
  /** The name that is shown for each path, pattern or URL that was typed, and for each file that those stand for. */
  names: Map<string, string>;
  inputs: InputFile[];
}

/** The folder that a name is shown from: the one above it, or above that where two would have the same name. */
function baseFolders(typed: readonly string[]): Map<string, string> {
  const folderOf = (name: string): string =>
    fs.existsSync(name) ? path.dirname(path.resolve(name)) : path.resolve(searchFor(name).folder);
  const bases = new Map(typed.map((name) => [name, folderOf(name)]));
  const shown = (name: string): string => path.relative(bases.get(name)!, name);
  const hasTwin = (name: string): boolean =>
    typed.some((other) => path.resolve(other) !== path.resolve(name) && shown(other) === shown(name));
  for (let twins = typed.filter(hasTwin); twins.length > 0; twins = typed.filter(hasTwin)) {
    const climbing = twins.filter((name) => path.dirname(bases.get(name)!) !== bases.get(name));
    if (climbing.length === 0) break;
    for (const name of climbing) bases.set(name, path.dirname(bases.get(name)!));
  }
  return bases;
}

async function checksumOf(input: Input): Promise<Omit<InputFile, 'name'>> {
  if (input.path === undefined) return {};
  const hash = createHash('sha256');
  try {
    for await (const piece of input.open()) hash.update(piece);
  } catch (error) {
    throw fileError('read', input.name, error);
  }
  return { bytes: input.size, sha256: hash.digest('hex') };
}

/** The files that an argument stands for, with those that are read beside them. */
async function filesOf(typed: string): Promise<Input[]> {
  const [{ inputs }] = await listInputs([typed]);
  return inputs.flatMap((input) => [input, ...companionNamesOf(input).flatMap((name) => input.sibling(name) ?? [])]);
}

/** The name of a file may be that of an account, so an anonymous report only numbers them. */
export async function namedInputs(typed: readonly string[], isAnonymous = false): Promise<NamedInputs> {
  const names = new Map<string, string>();
  const inputs: InputFile[] = [];
  const nameAs = (given: string, plain: string): string => {
    if (!names.has(given)) names.set(given, isAnonymous ? `FILE${names.size + 1}` : plain);
    return names.get(given)!;
  };

  const bases = baseFolders(typed.filter((name) => name !== '-' && !isServerUrl(name)));
  const listed = new Set<string>();
  for (const name of typed) {
    const base = bases.get(name);
    if (base === undefined) {
      inputs.push({ name: name === '-' ? 'standard input' : nameAs(name, shownStore(name)) });
      continue;
    }
    const fromBase = (file: string): string =>
      path.relative(base, file).replaceAll(path.sep, '/').replace(/^-/, './-') || '.';
    nameAs(name, fromBase(name));
    for (const input of await filesOf(name)) {
      if (listed.has(path.resolve(input.name))) continue;
      listed.add(path.resolve(input.name));
      inputs.push({ name: nameAs(input.name, fromBase(input.name)), ...(await checksumOf(input)) });
    }
  }
  return { names, inputs };
}
