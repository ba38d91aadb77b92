import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { FORMAT_VERSION } from '../../src/engines/upgrade';
import { cliJson } from '../support/cli';
import { scratchFile } from '../support/scratch';

// Each store in this folder was made by importing these two files with the first release of its format version.
const SOURCES = ['tweets.csv', 'games.json'].map((file) => path.join(__dirname, file));
const VERSIONS = Array.from({ length: FORMAT_VERSION }, (_, i) => i + 1);

describe.each(VERSIONS)('a store of format version %i', (version) => {
  const db = [
    '--db',
    scratchFile('old.duckdb', zlib.gunzipSync(fs.readFileSync(path.join(__dirname, `format-${version}.duckdb.gz`)))),
  ];
  const values = (...args) => cliJson([...args, ...db]).rows.map(Object.values);

  test('opens whole', () => {
    expect(values('summary')).toEqual([[3, 2, 3, 2, 2, 1, '2020-03-07T15:01:00Z', '2020-03-08T09:00:00Z']]);
    expect(values('mentions', 'mutual')).toEqual([['ann', 'bob', 1, 1]]);
    // The first tweet comes a minute into the game.
    expect(values('games', 'buzz')).toEqual([['ab', 'Ash', 'Birch', 2, 2, 2 / 99, 1, 0.99]]);
    expect(values('countries')[0]).toEqual(['United Kingdom', 'GB', 1]);
    expect(values('sentiment')[0].slice(0, 3)).toEqual(['positive', 1, 4]);
  });

  test('knows its own tweets when they come again', () => {
    expect(cliJson(['import', ...SOURCES, ...db]).rows[0]).toMatchObject({ kept: 0, duplicates: 3 });
  });
});
