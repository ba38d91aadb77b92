import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { TweetgraphError } from '../../model/errors';
import type { CountryPolygon } from './charts/chart-data';
import type { FigureMaker } from './figure/figure-maker';

/** This file runs from dist/src/output/page in the package, and from src/output/page under the tests. */
function packageRoot(): string {
  const above = path.resolve(__dirname, '../../..');
  return fs.existsSync(path.join(above, 'package.json')) ? above : path.dirname(above);
}

/** The path of a file that the build made for the viewer. */
export function builtFile(name: string): string {
  const file = path.join(packageRoot(), 'dist/viz', name);
  if (!fs.existsSync(file))
    throw new TweetgraphError('The viewer has not been built. Run "npm run build", or reinstall.');
  return file;
}

const built = (name: string): string => fs.readFileSync(builtFile(name), 'utf8');

/** The built browser code. */
export const viewerBundle = (): { script: string; style: string } => ({
  script: built('viewer.js'),
  style: built('viewer.css'),
});

/** Natural Earth's countries, at 1:110 million or at 1:50 million. */
export const countryPolygons = (detail: 'coarse' | 'fine'): CountryPolygon[] =>
  JSON.parse(built(`countries-${detail}.json`)) as CountryPolygon[];

export function figureMaker(): FigureMaker {
  const file = builtFile('figure.js');
  return (createRequire(file)(file) as { figureMaker: FigureMaker }).figureMaker;
}
