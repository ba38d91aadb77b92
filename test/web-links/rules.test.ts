import extractUrls from 'twitter-text/dist/extractUrls';
import { addDomains } from '../../src/analysis/web-links/domains';
import { linksInText } from '../../src/analysis/web-links/find';
import { normalizeUrl } from '../../src/analysis/web-links/normalize';
import { urlsOf } from '../../src/analysis/web-links/tweet-urls';
import { askOf } from '../support/collection';
import { corpusFile, describeWith } from '../support/needs';

test.each([
  ['see https://example.com/a, and (http://example.org/b).', ['https://example.com/a', 'http://example.org/b']],
  ['(https://en.wikipedia.org/wiki/Mercury_(planet))', ['https://en.wikipedia.org/wiki/Mercury_(planet)']],
  ['“https://example.com/a?b=1&c=2”🙂', ['https://example.com/a?b=1&c=2']],
  ['見てhttps://example.com/aです。https://example.jpです', ['https://example.com/a', 'https://example.jp']],
  ['http://t.co/Ab1#tag http://t.co/Cd2.Next', ['http://t.co/Ab1', 'http://t.co/Cd2']],
  ['RT cut short http://t.co/Ab… or https://t.c… or http://t.co/…', []],
  ['www.example.de, bit.ly/x1 and Example.com!', ['www.example.de', 'bit.ly/x1', 'Example.com']],
  ['late.so tired, ann@example.com, 3.5/10, and/or a.m., fun.community', []],
  ['HTTP://bücher.example/x', ['HTTP://bücher.example/x']],
])('the links in %s', (text, links) => expect(linksInText(text)).toEqual(links));

test.each([
  ['HTTPS://WWW.Example.COM/Path?a=1&utm_source=x&fbclid=y&b=%20#top', 'https://example.com/Path?a=1&b=%20'],
  ['https://example.com?UTM_medium=x', 'https://example.com/'],
  ['https://ann:secret@example.com.:443/', 'https://example.com/'],
  ['example.com:8080/a', 'http://example.com:8080/a'],
  ['https://x.com/ann/status/5?s=20&t=abc', 'https://x.com/ann/status/5'],
  ['https://youtu.be/v?si=abc&t=30', 'https://youtu.be/v?t=30'],
  ['https://example.com/?s=search', 'https://example.com/?s=search'],
  ['http://bücher.example/', 'http://xn--bcher-kva.example/'],
  ['javascript:alert(1)', undefined],
  ['ftp://example.com/a', undefined],
  ['http://', undefined],
  ['nan', undefined],
])('%s is counted as %s', (link, url) => expect(normalizeUrl(link)).toBe(url));

test('the domain is the registrable one', () => {
  const hosts = ['news.bbc.co.uk', 'a.b.example.com:8080', 'ann.blogspot.com', 'gov.uk', '192.0.2.1'];
  const urls = hosts.map((host) => ({ url: `http://${host}/` }));
  addDomains([{ urls }]);
  expect(urls.map(({ domain }) => domain)).toEqual([
    'bbc.co.uk',
    'example.com',
    'ann.blogspot.com',
    'gov.uk',
    '192.0.2.1',
  ]);
});

test("a tweet's own picture, its quoted tweet and its own page are no web links", () => {
  const text =
    'pic.twitter.com/abc https://twitter.com/ann/status/1/photo/1 https://x.com/bob/status/2?s=20 ' +
    'https://twitter.com/i/web/status/1 https://twitter.com/cy/status/3 https://twitter.com/cy/status/3#again';
  expect(urlsOf({ id: '1', quoteOf: '2', text }).urls).toEqual([{ url: 'https://twitter.com/cy/status/3' }]);
});

describeWith('corpus')('on real tweets', () => {
  test("the links with a scheme are those that Twitter's library finds, unless they were cut short", async () => {
    const { rows } = await askOf([corpusFile('csv/airline-Tweets.csv')], 'tweets', { all: true });
    const texts = rows.map(({ text }) => text).filter((line) => line.includes('://') && !line.includes('…'));
    const differing = texts.filter((text) => {
      const ours = linksInText(text).filter((link) => link.includes('://'));
      return ours.join() !== extractUrls(text, { extractUrlsWithoutProtocol: false }).join();
    });
    expect(texts.length).toBeGreaterThan(300);
    expect(differing).toEqual([]);
  });
});
