// What a lake holds at one moment. It takes no lock, and nothing that others do meanwhile changes it.
import fs from 'node:fs';
import path from 'node:path';
import type { FixtureList } from '../../analysis/games/fixtures';
import { Fixtures } from '../../analysis/games/fixtures';
import { attempt } from '../../model/attempt';
import { TweetgraphError } from '../../model/errors';
import { LATEST, MERGED, namesIn, PARTS } from './layout';
import type { Manifest } from './manifest';
import { checkSizes, readManifest, Superseded } from './manifest';

const PART_NAME = /^\d{13}-[0-9a-f]{12}$/;

export interface Snapshot {
  /** The number of the highest generation, or 0 before the first. */
  generation: number;
  merged?: Manifest;
  /** The parts that it does not hold, oldest first. */
  pending: Manifest[];
}

/** The names of the parts, oldest first. */
export const partNames = (lake: string): string[] =>
  namesIn(path.join(lake, PARTS))
    .filter((name) => PART_NAME.test(name))
    .sort();

/** The numbers of the generations, highest first. */
export const generationsOf = (lake: string): number[] =>
  namesIn(path.join(lake, MERGED))
    .filter((name) => /^[1-9]\d*$/.test(name))
    .map(Number)
    .sort((a, b) => b - a);

export const folderOfGeneration = (generation: number): string => `${MERGED}/${generation}`;

/** Changes with every import and every `compact`. */
export const revisionOf = (lake: string): string => {
  const parts = partNames(lake);
  return [generationsOf(lake).at(0), parts.length, parts.at(-1)].join(' ');
};

export const manifestsOf = ({ merged, pending }: Snapshot): Manifest[] => (merged ? [merged, ...pending] : pending);

/** Without the generation that `latest` names, or a higher one, the lake would look whole and lack tweets. */
function checkLatest(lake: string): void {
  const linked = attempt(() => fs.readlinkSync(path.join(lake, LATEST)));
  if (linked !== undefined && Number(path.basename(linked)) > (generationsOf(lake).at(0) ?? 0))
    throw new TweetgraphError(
      `${path.join(lake, linked)} is missing, and it held the lake's merged tweets. Restore it from a copy.`,
    );
}

export function takeSnapshot(lake: string): Snapshot {
  checkLatest(lake);
  for (;;) {
    // The order matters. A part is removed only after a generation holds it, so one that is missed here is found there.
    const parts = partNames(lake).map((name) => `${PARTS}/${name}`);
    const generation = generationsOf(lake).at(0) ?? 0;
    try {
      const merged = generation > 0 ? readManifest(lake, folderOfGeneration(generation)) : undefined;
      const held = new Set(merged?.parts);
      const pending = parts.filter((part) => !held.has(part)).map((part) => readManifest(lake, part));
      const snapshot = { generation, merged, pending };
      for (const manifest of manifestsOf(snapshot)) checkSizes(lake, manifest);
      return snapshot;
    } catch (error) {
      const isOvertaken = error instanceof Superseded && (generationsOf(lake).at(0) ?? 0) > generation;
      if (!isOvertaken) throw error;
    }
  }
}

/** Each import corrects the fixtures of those before it. */
export function fixturesOf(snapshot: Snapshot): FixtureList {
  let fixtures = new Fixtures();
  for (const manifest of manifestsOf(snapshot)) {
    const stated = new Fixtures(manifest.fixtures);
    if (!stated.isEmpty) fixtures = fixtures.correctedBy(stated);
  }
  return fixtures.list();
}

export const checkpointsOf = (snapshot: Snapshot): Map<string, string> =>
  new Map(manifestsOf(snapshot).flatMap(({ checkpoints }) => Object.entries(checkpoints)));
