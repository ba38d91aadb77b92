// Imports that are cut short. Each tweet has one record, so a stored tweet is either whole or wrong.
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { importFiles } from '../../src';
import { Session } from '../../src/session/session';
import { scratchFile, scratchFolder } from '../support/scratch';
import { jsonLines } from './awkward';
import { contentsOf, sorted } from './records';
import { start } from './running';

const START = Date.UTC(2020, 0, 1);

const tweets = (from, count, userOf) =>
  Array.from({ length: count }, (_unset, i) => from + i).map((n) => ({
    id_str: `${n}`,
    created_at: new Date(START + n * 1000).toISOString(),
    user: userOf(n % 50),
    text: `@hub tweet ${n} for @user${n % 7} #all #tag${n % 11}`,
  }));

/** The earlier tweets know users by handle alone. The later ones give their ids, and so join them. */
export function twoImports(laterTweets = 6000) {
  const games = {
    teams: [{ name: 'Reds', hashtags: ['tag1'], handles: ['user2'] }],
    games: [{ id: 'g', home: 'Reds', away: 'Blues', start: '2020-01-01T00:00:00Z', end: '2020-01-01T01:00:00Z' }],
  };
  const withIds = tweets(1000, laterTweets, (n) => ({ id_str: `${900 + n}`, screen_name: `user${n}` }));
  return {
    earlier: [scratchFile('earlier.jsonl', jsonLines(tweets(1, 300, (n) => ({ screen_name: `user${n}` }))))],
    later: [scratchFile('later.jsonl', jsonLines(withIds)), scratchFile('games.json', JSON.stringify(games))],
  };
}

export async function inspect(source, look) {
  const session = await Session.open(source);
  return look(session.engine).finally(() => session.close());
}

/** Each tweet with all that hangs on it, by its id. */
async function wholeTweets(engine) {
  const found = new Map();
  for (const by of [['text', 'createdAt', 'author'], ['mentioned', 'kind'], ['hashtag']]) {
    for (const { id, ...rest } of await engine.traverse({ where: [], by: ['id', ...by] })) {
      found.set(id, [...(found.get(id) ?? []), rest]);
    }
  }
  return new Map([...found].map(([id, rows]) => [id, sorted(rows).join()]));
}

/** Checks of a store against a clean run of both imports in memory. */
export async function checksOf({ earlier, later }) {
  const files = [...earlier, ...later];
  const [clean, contents] = await inspect({ files, engine: 'memory' }, (engine) =>
    Promise.all([wholeTweets(engine), contentsOf(engine)]),
  );
  return {
    /** Gives how many of the later tweets are there. */
    async expectWhole(db) {
      const stored = await inspect({ db }, wholeTweets);
      expect([...stored].filter(([id, whole]) => whole !== clean.get(id)).slice(0, 3)).toEqual([]);
      expect([...stored.keys()].filter((id) => Number(id) < 1000)).toHaveLength(300);
      return stored.size - 300;
    },
    async expectCompletable(db) {
      await importFiles(later, { db });
      expect(await inspect({ db }, contentsOf)).toEqual(contents);
    },
  };
}

/** Kills imports with SIGKILL at seeded random fractions of the time that a whole one takes. */
export async function killAtRandom(freshStore, kills, settle = () => undefined) {
  const imports = twoImports();
  const checks = await checksOf(imports);
  const env = { TMPDIR: scratchFolder() };
  const begin = async () => {
    const db = await freshStore();
    await importFiles(imports.earlier, { db });
    return { db, began: Date.now(), running: start(['import', ...imports.later, '--db', db], env) };
  };
  const timed = await begin();
  expect(await timed.running.ended).toMatchObject({ status: 0 });
  let duration = Date.now() - timed.began;

  for (const percent of fc.sample(fc.noBias(fc.integer({ min: 35, max: 99 })), kills)) {
    for (;;) {
      const { db, began, running } = await begin();
      await Promise.race([sleep((duration * percent) / 100), running.ended]);
      running.child.kill('SIGKILL');
      if ((await running.ended).signal === 'SIGKILL') {
        await settle();
        await checks.expectWhole(db);
        await checks.expectCompletable(db);
        break;
      }
      // It was quicker this time, and proved nothing.
      duration = Math.min(duration * 0.9, Date.now() - began);
    }
  }
  fs.rmSync(env.TMPDIR, { recursive: true });
}
