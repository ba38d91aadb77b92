import fs from 'node:fs';
import path from 'node:path';
import { codeOf, TweetgraphError } from '../../model/errors';
import type { CountryPolygon } from './charts/chart-data';

/** This file runs from dist/src/output/page in the package, and from src/output/page under the tests. */
function packageRoot(): string {
  const above = path.resolve(__dirname, '../../..');
  return fs.existsSync(path.join(above, 'package.json')) ? above : path.dirname(above);
}

function built(name: string): string {
  try {
    return fs.readFileSync(path.join(packageRoot(), 'dist/viz', name), 'utf8');
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
    throw new TweetgraphError('The viewer has not been built. Run "npm run build", or reinstall.', { cause: error });
  }
}

/** The built browser code. */
export const viewerBundle = (): { script: string; style: string } => ({
  script: built('viewer.js'),
  style: built('viewer.css'),
});

/** Natural Earth's countries, at 1:110 million or at 1:50 million. */
export const countryPolygons = (detail: 'coarse' | 'fine'): CountryPolygon[] =>
  JSON.parse(built(`countries-${detail}.json`)) as CountryPolygon[];
