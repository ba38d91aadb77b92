import fs from 'node:fs';
import { cliJson } from '../support/cli';
import { scratchFile } from '../support/scratch';

const START = Date.parse('2024-05-04T15:00:00Z');

/** Tweets of API v1.1, from `[author, text, minute, fields]`. Their entities are the words that start with @ or #. */
export function tweetFile(tweets) {
  const ids = new Map();
  const idOf = (name) => ids.get(name) ?? ids.set(name, String(900_000_001 + ids.size)).get(name);
  const lines = tweets.map(([author, text, minute = 0, fields = {}], index) => {
    const marked = (sign) =>
      text.split(' ').flatMap((word) => (word[0] === sign ? word.slice(1).replace(/:$/, '') : []));
    return JSON.stringify({
      id_str: String(7_000_000_001 + index),
      created_at: new Date(START + minute * 60_000).toISOString(),
      text,
      lang: 'en',
      user: { id_str: idOf(author), screen_name: author, ...fields.profile },
      entities: {
        hashtags: marked('#').map((tag) => ({ text: tag })),
        user_mentions: marked('@').map((name) => ({ id_str: idOf(name), screen_name: name })),
      },
      ...fields,
    });
  });
  return scratchFile('tweets.jsonl', `${lines.join('\n')}\n`);
}

/** The page that `view` writes, and what it says in the terminal. */
export function viewOf(args, options?) {
  const file = scratchFile('page.html');
  const { warnings } = cliJson(['view', ...args, '-o', file, '--no-open'], options);
  const html = fs.readFileSync(file, 'utf8');
  return { file, html, warnings, data: JSON.parse(html.match(/id="tweetgraph-data">(.*?)<\/script>/s)[1]) };
}

export const region = (page, name) => page.getByRole('region', { name, exact: true });
export const press = (scope, name) => scope.getByRole('button', { name, exact: typeof name === 'string' }).click();
export const textsOf = async (locator) =>
  (await locator.allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim());
export const rowsIn = (page, name) => textsOf(region(page, name).locator('li, tbody tr'));
export const tally = (page) => page.locator('.tally span').innerText();
export const picked = (page) => region(page, 'Details').getByRole('heading').first().innerText();

export async function figuresIn(page) {
  const [captions, values] = [await textsOf(page.locator('dt')), await textsOf(page.locator('dd'))];
  return Object.fromEntries(captions.map((caption, i) => [caption, values[i]]));
}

export async function search(page, query, box = page.locator('.search input').first()) {
  await box.fill(query);
  await page.keyboard.press('Enter');
}
