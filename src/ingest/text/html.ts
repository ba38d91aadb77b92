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
