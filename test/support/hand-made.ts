import { open } from '../../src';
import { scratchFile } from './scratch';

export const FILE_ENGINES = ['memory', 'duckdb'];

/** A v1.1 file of tweets. `at` is [lat, lon], `box` is a place's [west, south, east, north], and `time` is ISO 8601. */
export function tweetsFile(tweets) {
  const lines = tweets.map(
    ({ text = 'x', user = 'ann', time = '2020-03-01T10:00:00Z', at, box, country, ...rest }, i) => ({
      id_str: String(i + 1),
      text,
      created_at: time,
      user: typeof user === 'string' ? { screen_name: user } : user,
      coordinates: at && { type: 'Point', coordinates: [at[1], at[0]] },
      place: (box || country) && {
        country,
        bounding_box: box && {
          type: 'Polygon',
          coordinates: [
            [
              [box[0], box[1]],
              [box[2], box[1]],
              [box[2], box[3]],
              [box[0], box[3]],
            ],
          ],
        },
      },
      ...rest,
    }),
  );
  return scratchFile('tweets.jsonl', lines.map((line) => JSON.stringify(line)).join('\n'));
}

/** Opens the files for the suite around it, and gives a function that asks them a question. */
export function asking(files, engine?) {
  let collection;
  beforeAll(async () => {
    collection = await open({ files: [files].flat(), engine });
  });
  afterAll(() => collection.close());
  return (name, options = {}) => collection.ask(name, options);
}

/** The rows of an answer, each as a list of its values. */
export const cells = ({ rows }) => rows.map(Object.values);
