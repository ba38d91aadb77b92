import { decodeHTMLStrict } from 'entities/decode';

/** Only entities that end in a semicolon are decoded, so the `&copy=1` of a URL stays as it is. */
export const decodeEntities = (text: string): string => (text.includes('&') ? decodeHTMLStrict(text) : text);
