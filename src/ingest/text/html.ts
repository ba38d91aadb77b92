import { decodeHTMLStrict } from 'entities/decode';

/** Only entities that end in a semicolon are decoded, so the `&copy=1` of a URL stays as it is. */
export const decodeEntities = (text: string): string => (text.includes('&') ? decodeHTMLStrict(text) : text);

/** The words of a Mastodon status, whose markup is only paragraphs, breaks, links and spans. */
export const textOfHtml = (html: string): string =>
  decodeEntities(
    html
      .replace(/<\/p>\s*<p>/gi, '\n\n')
      .replace(/<br\s?\/?>/gi, '\n')
      .replace(/<[^<>]*>/g, ''),
  );

/** Where the links of a Mastodon status lead, apart from those that stand for a mention or a hashtag. */
export function linksOfHtml(html: string): string[] {
  const urls: string[] = [];
  for (const [, attributes, firstLetter] of html.matchAll(/<a\s([^<>]*)>(?:<span[^<>]*>)?([^<]?)/gi)) {
    const href = /\bhref=["'](https?:[^"]*?)["'](?:\s|$)/i.exec(attributes)?.[1];
    const isMarked = /\b(?:class|rel)=["'][^"']*\b(?:mention|hashtag|tag)\b/i.test(attributes);
    if (href !== undefined && !isMarked && firstLetter !== '@' && firstLetter !== '#') urls.push(decodeEntities(href));
  }
  return urls;
}
