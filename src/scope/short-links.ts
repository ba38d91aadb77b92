import { SHORTENERS } from '../analysis/web-links/shorteners';
import { counted } from '../model/text/wording';
import type { QuestionContext } from './context';

/** Says how many web links in scope lead to a shortener, and so to a site that is not known. */
export async function warnOfShortLinks(context: QuestionContext): Promise<void> {
  const shorteners = await context.traverse({
    where: [{ field: 'domain', is: 'in', values: SHORTENERS }],
    by: ['domain'],
    measures: { links: { take: 'count' } },
    order: ['links', 'domain'],
  });
  if (shorteners.length === 0) return;
  const links = shorteners.reduce((sum, shortener) => sum + shortener.links, 0);
  const named = shorteners.slice(0, 3).map(({ domain }) => domain);
  context.warn(
    `Still shortened: ${counted(links, 'link')} (${named.join(', ')}${shorteners.length > named.length ? ' and others' : ''}). ` +
      'A short link counts under its shortener, since nothing is fetched.' +
      (named.includes('t.co')
        ? " A t.co link may be a picture. The API's JSON, or a table with a column of URLs, gives expanded links."
        : ''),
  );
}
