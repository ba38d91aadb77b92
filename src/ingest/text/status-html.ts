import type * as Htmlparser2 from 'htmlparser2';

/** What the HTML of a Mastodon status holds. */
export interface StatusContent {
  text: string;
  /** Where its links lead, apart from those that stand for a mention or a hashtag. */
  urls: string[];
  /** As the author wrote them, without `#`. */
  hashtags: string[];
}

/** The line breaks that part an element's words from those around it. */
const BREAKS = new Map([
  ...['p', 'blockquote', 'pre', 'ul', 'ol', 'div', 'hr'].map((name) => [name, '\n\n'] as const),
  ...['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((name) => [name, '\n\n'] as const),
  ...['li', 'dt', 'dd', 'tr', 'td', 'th'].map((name) => [name, '\n'] as const),
]);
/** Marks the line "RE: link", which a server adds to a quote for apps that cannot show one. */
const QUOTE_LINE = /(?:^|\s)quote-inline(?:\s|$)/;
const MENTION_OR_HASHTAG = /\b(?:mention|hashtag|tag)\b/i;

let library: typeof Htmlparser2 | undefined;

function parse(html: string, handler: Partial<Htmlparser2.Handler>): void {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- few inputs need it, and readers cannot await
  library ??= require('htmlparser2') as typeof Htmlparser2;
  new library.Parser(handler).end(html);
}

export function readStatusHtml(html: string): StatusContent {
  const content: StatusContent = { text: '', urls: [], hashtags: [] };
  let pendingBreak = '';
  /** How many elements are open inside the quote's line, with its own. */
  let hiddenDepth = 0;
  let link: { attributes: Record<string, string | undefined>; text: string } | undefined;

  function addText(text: string): void {
    if (hiddenDepth > 0 || (pendingBreak !== '' && text.trim() === '')) return;
    if (content.text !== '') content.text += pendingBreak;
    pendingBreak = '';
    content.text += text;
    if (link) link.text += text;
  }

  function noteBreak(element: string): void {
    const lineBreaks = BREAKS.get(element) ?? '';
    if (lineBreaks.length > pendingBreak.length) pendingBreak = lineBreaks;
  }

  function closeLink(): void {
    if (!link) return;
    const { attributes, text } = link;
    const { href = '' } = attributes;
    const isMarked = MENTION_OR_HASHTAG.test(`${attributes.class} ${attributes.rel}`);
    if (/^[#＃]/.test(text)) content.hashtags.push(text.slice(1));
    else if (/^https?:/i.test(href) && !isMarked && !text.startsWith('@')) content.urls.push(href);
    link = undefined;
  }

  parse(html, {
    onopentag(element, attributes) {
      if (hiddenDepth > 0 || QUOTE_LINE.test(attributes.class ?? '')) hiddenDepth++;
      else if (element === 'a') link = { attributes, text: '' };
      else if (element === 'br') addText('\n');
      else noteBreak(element);
    },
    ontext: addText,
    onclosetag(element) {
      if (hiddenDepth > 0) hiddenDepth--;
      else if (element === 'a') closeLink();
      else noteBreak(element);
    },
  });
  return content;
}

/** Whether a listed hashtag is a written one in lower case, with plain letters for any that have accents. */
function isListedAs(written: string, listed: string): boolean {
  const writtenLetters = Array.from(written.normalize('NFKC'));
  const listedLetters = Array.from(listed.normalize('NFKC').toLowerCase());
  const matches = (letter: string, at: number): boolean =>
    letter.toLowerCase() === listedLetters[at] ||
    (/^(?![a-z])\p{sc=Latin}/iu.test(letter) && /[a-z]/.test(listedLetters[at]));
  return writtenLetters.length === listedLetters.length && writtenLetters.every(matches);
}

/** Mastodon lists #München as `munchen`. Other platforms keep the accents, so the text's spelling is taken. */
export function hashtagsAsWritten(listed: string[], { hashtags }: StatusContent): string[] {
  return listed.flatMap((name) => {
    const spellings = hashtags.filter((written) => isListedAs(written, name));
    return spellings.length > 0 ? spellings : name;
  });
}
