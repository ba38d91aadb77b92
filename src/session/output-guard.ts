// An output never replaces anything that the run reads, or another output.
import fs from 'node:fs';
import path from 'node:path';
import { isLake, namesLake } from '../engines/lake/layout';
import { isServerUrl } from '../engines/server-url';
import { onFile, UsageError } from '../model/errors';
import type { OptionList } from '../model/option-list';
import { reachedBy } from '../model/option-list';
import type { Place } from './file-identity';
import { isSameFile, placeOfFile, placeOfStream, STANDARD_INPUT, STANDARD_OUTPUT } from './file-identity';

/** A file that must not be written over. */
interface Kept extends Place {
  /** What it is to the run, as in `is an input`. */
  role: string;
  /** It was not named itself, but found in a folder or by a pattern. */
  isFound?: boolean;
  /** Nothing may be written anywhere inside it. */
  isLake?: boolean;
}

interface Output {
  flag: string;
  file: string;
  /** For a folder, the names in it that the run replaces. */
  replaces?: RegExp;
}

function outputsOf(list: OptionList, options: object): Output[] {
  return reachedBy(list, options)
    .filter(({ reaches }) => reaches === 'output')
    .map(({ name, flag, value }) => ({ flag, file: value, replaces: list[name].replacesInFolder?.(options) }));
}

function checkParentFolder({ flag, file }: Output): void {
  if (file === '') throw new UsageError(`${flag} is empty. Name a file.`);
  onFile('write', file, () => fs.accessSync(path.dirname(file)));
}

function isReplacedIn(folder: Place, replaces: RegExp | undefined, { realPath }: Place): boolean {
  if (!replaces || folder.realPath === undefined || realPath === undefined) return false;
  const [entry] = path.relative(folder.realPath, realPath).split(path.sep);
  return replaces.test(entry);
}

const isInLake = (lake: Kept, { realPath }: Place): boolean =>
  lake.isLake === true && realPath !== undefined && realPath.startsWith(`${lake.realPath}${path.sep}`);

/** Knows what a run reads, and refuses an output that would destroy any of it. */
export class OutputGuard {
  private readonly kept: Kept[] = [];

  /** Protects the files of tweets that some arguments stand for, with folders and patterns expanded. */
  async protectInputs(names: readonly string[]): Promise<void> {
    const { listInputs } = await import('../ingest/files/list-inputs');
    const { companionNamesOf } = await import('../ingest/files/companion-names');
    for (const name of names.filter((one) => !isServerUrl(one))) {
      if (name === '-') {
        this.keep(placeOfStream(STANDARD_INPUT), 'is standard input');
        continue;
      }
      if (isLake(name)) {
        this.protectStore(name);
        continue;
      }
      // The reader reports an input that cannot be listed, before anything is written.
      const [listed] = await listInputs([name]).catch(() => []);
      for (const input of listed?.inputs ?? []) {
        const role = listed.isGroup ? `is one of the files of ${name}, which is being read` : 'is an input';
        this.keep(placeOfFile(input.name), role, listed.isGroup);
        const companions = companionNamesOf(input).flatMap((companion) => input.sibling(companion) ?? []);
        for (const companion of companions) this.keep(placeOfFile(companion.name), `is read with ${input.name}`);
      }
    }
  }

  /** Protects a store, whether or not it exists yet. */
  protectStore(db: string): void {
    if (isServerUrl(db)) return;
    const place = placeOfFile(db);
    if (place) this.kept.push({ ...place, role: 'is the store', isLake: namesLake(db) });
    this.keep(placeOfFile(`${db}.wal`), "is the store's log of recent writes");
  }

  /** Protects the files that some options read, and then refuses, before any work is done, a harmful output of theirs. */
  check(list: OptionList, options: object): void {
    for (const { flag, reaches, value } of reachedBy(list, options)) {
      if (reaches === 'store') this.protectStore(value);
      if (reaches !== 'input') continue;
      this.keep(value === '-' ? placeOfStream(STANDARD_INPUT) : placeOfFile(value), `is read by ${flag}`);
    }
    const outputs = outputsOf(list, options);
    for (const output of outputs) {
      if (output.file !== '-' && !output.replaces) checkParentFolder(output);
      const others = outputs.filter((other) => other !== output && other.file !== '-');
      const written = others.flatMap(({ flag, file }) => {
        const place = placeOfFile(file);
        return place ? [{ ...place, role: `is also written by ${flag}` }] : [];
      });
      if (output.file === '-') checkStandardOutput([...this.kept, ...written]);
      else checkFile(output, [...this.kept, ...written]);
    }
  }

  private keep(place: Place | undefined, role: string, isFound = false): void {
    if (place) this.kept.push({ ...place, role, isFound });
  }
}

function checkFile({ file, replaces }: Output, kept: readonly Kept[]): void {
  const place = placeOfFile(file);
  if (!place) return;
  for (const other of kept) {
    if (isSameFile(other, place)) {
      throw new UsageError(`${file} ${other.role}, and writing to it would destroy it. Choose another name.`);
    }
    if (isInLake(other, place))
      throw new UsageError(`${file} is inside the lake, and writing there could damage it. Choose another place.`);
    if (isReplacedIn(place, replaces, other)) {
      throw new UsageError(
        `${other.realPath} ${other.role}, and writing to the folder ${file} would destroy it. Choose another folder.`,
      );
    }
  }
}

/** Catches `>> input.csv`. In `summary folder > folder/out.txt` the shell has only just made the file, so that is allowed. */
function checkStandardOutput(kept: readonly Kept[]): void {
  const place = placeOfStream(STANDARD_OUTPUT);
  if (!place) return;
  if (kept.some((other) => isInLake(other, place)))
    throw new UsageError('Standard output goes to a file inside the lake. Redirect it to another place.');
  const same = kept.find((other) => other.identity === place.identity && !other.isFound);
  if (same) throw new UsageError(`Standard output goes to a file that ${same.role}. Redirect it to another file.`);
}
