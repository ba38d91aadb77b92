import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { downloadedBy, useBrowser } from '../support/browser';
import { cli, cliJson } from '../support/cli';
import { describeWith } from '../support/needs';
import { scratchFile } from '../support/scratch';
import { tweetFile, viewOf } from './pages';
import { elementsOf } from './svg-elements';

const star = (hub, fans) =>
  Array.from({ length: fans }, (_, fan) => [`${hub}_fan_number_${fan}`, `Dear @${hub} #${hub}s #all`, fan]);
const TWEETS = tweetFile([...star('heron', 40), ...star('otter', 25), ...star('moth', 6), ['moth', 'Hello @heron', 0]]);

function figureOf(args, name = 'figure.svg', options?) {
  const file = scratchFile(name);
  const { rows } = cliJson(['view', ...args, '-o', file], options);
  return { rows, bytes: fs.readFileSync(file) };
}

test('an SVG has the network, with a title, a legend, labels and a source line as real text', () => {
  const { rows, bytes } = figureOf([TWEETS, '--title', 'On the river', '--source', 'Field notes', '--lang', 'en']);
  const { within, textsIn } = elementsOf(bytes);
  expect(rows).toMatchObject([{ nodes: 74, edges: 72 }]);
  expect([within('nodes', 'circle').length, within('edges', 'path').length]).toEqual([74, 72]);
  expect(textsIn('heading')[0]).toBe('On the river');
  expect(textsIn('legend').map((text) => text.split(',')[0])).toEqual(['heron', '41', 'otter', '26', 'moth', '7']);
  expect(textsIn('labels')).toEqual(expect.arrayContaining(textsIn('legend').filter((text) => /^\D/.test(text))));
  expect(textsIn('size-key').at(-1)).toBe('41');
  expect(textsIn('notes').join(' ')).toMatch(
    /^Shown: 74 accounts and 72 connections\. Communities: Leiden .* Source: Field notes · 72 tweets by 72 accounts .* in language en\./,
  );
});

test('flags choose the network, the sizes and the colours', () => {
  const hashtags = elementsOf(figureOf([TWEETS, '--network', 'hashtags', '--size-by', 'degree']).bytes);
  expect(hashtags.within('nodes', 'circle')).toHaveLength(4);
  expect(hashtags.textsIn('heading')[1]).toContain('appear with more other hashtags');
  const own = elementsOf(figureOf([TWEETS, '--colours', 'Otter=#123456']).bytes);
  expect(own.within('nodes', 'circle').filter(({ fill }) => fill === '#123456')).toHaveLength(26);
});

test.each([
  ['figure.svg', ['--size-by', 'fame'], /--size-by cannot be "fame"\. Choose inDegree/],
  ['figure.svg', ['--colours', 'red'], /labour=#d50000/],
  ['page.html', ['--size-by', 'pagerank'], /--size-by is for a figure/],
  ['figure.pdf', [], /\.svg or \.png/],
])('%s with %s is refused', (name, flags, message) => {
  const file = scratchFile(name);
  const { status, stderr } = cli(['view', TWEETS, ...flags, '-o', file, '--no-open']);
  expect([status, stderr, fs.existsSync(file)]).toEqual([2, expect.stringMatching(message), false]);
});

test('markup in names and the title stays text', () => {
  const name = '</text><script>alert(1)</script>';
  const title = '"/><image href="x"/> & \u001b';
  const { elements, textsIn } = elementsOf(figureOf([tweetFile([[name, 'Hello @bob']]), '--title', title]).bytes);
  expect(new Set(elements.map((element) => element.name))).toEqual(
    new Set(['svg', 'title', 'desc', 'rect', 'g', 'text', 'circle', 'path']),
  );
  expect([textsIn('heading')[0], textsIn('labels').sort()]).toEqual([title.replace('\u001b', '␛'), [name, 'bob']]);
});

test('a PNG has its text on a machine with no fonts', () => {
  const noFonts = { env: { FONTCONFIG_FILE: scratchFile('fonts.conf', '<fontconfig/>') } };
  const { bytes } = figureOf([TWEETS, '--title', 'One'], 'figure.png', noFonts);
  expect([String(bytes.subarray(1, 4)), bytes.readUInt32BE(16), bytes.readUInt32BE(20)]).toEqual(['PNG', 2800, 2000]);
  expect(bytes.equals(figureOf([TWEETS, '--title', 'Two'], 'figure.png', noFonts).bytes)).toBe(false);
});

/** The dots to the inch that a PNG states, across and down, if its chunk's checksum is right. */
function resolutionOf(png) {
  const start = png.indexOf('pHYs');
  const chunk = png.subarray(start, start + 13);
  // A gzip stream ends with the same CRC-32, and then the length.
  const checksum = gzipSync(chunk).subarray(-8).readUInt32LE();
  if (start < 0 || chunk[12] !== 1 || png.readUInt32BE(start + 13) !== checksum) return undefined;
  return [4, 8].map((place) => Math.round(chunk.readUInt32BE(place) * 0.0254));
}

test('a PNG states its resolution', () => {
  expect(resolutionOf(figureOf([TWEETS], 'figure.png').bytes)).toEqual([300, 300]);
});

test('the notes name the filters that cut the network', () => {
  const notesOf = (...flags) =>
    elementsOf(figureOf([TWEETS, ...flags]).bytes)
      .textsIn('notes')
      .join(' ');
  expect(notesOf('--min-component', '30')).toMatch(
    /^Shown: 48 of 74 accounts and 47 of 72 connections; connected parts of at least 30 accounts\. Sizes are those of the whole/,
  );
  expect(notesOf('--top', '4')).toMatch(
    /^Shown: 4 of 74 accounts and \d of 72 connections; the accounts whose connections weigh most\./,
  );
});

describe('each network has its own words', () => {
  const ordinary = Array.from({ length: 600 }, (_, i) => [
    `fan${i % 300}`,
    `RT @club${i % 20}: news ${i % 200}`,
    1.37 * i,
  ]);
  const ring = [...Array(8).keys()].flatMap((push) =>
    ['a', 'b', 'c'].map((name, place) => [
      `ring_${name}`,
      `RT @shop: offer ${push} #buy #now`,
      60 * push + 0.1 * place,
    ]),
  );
  const wordsOf = (network) => {
    const { textsIn } = elementsOf(figureOf([tweetFile([...ordinary, ...ring]), '--network', network]).bytes);
    return { title: textsIn('heading')[0], notes: textsIn('notes').join(' ') };
  };

  test('hashtags are not "Who mentions whom"', () => {
    expect(wordsOf('hashtags').title).toBe('Hashtags that appear together');
  });

  test('coordination keeps its caution, and its groups are not put down to an algorithm', () => {
    const { title, notes } = wordsOf('coordination');
    expect(title).toMatch(/^Coordination$|act together/);
    expect(notes).toContain('no proof of automation or ill intent');
    expect(notes).not.toMatch(/Leiden|modularity/);
  });

  test.each([
    ['coordination', [], /no network of coordination to draw\. No pair of accounts passes/],
    ['hashtags', [], /no network of hashtags to draw\. Lines join hashtags that share a tweet/],
    ['mentions', ['--min-weight', '9'], /no network of mentions to draw\. The filters left no connection/],
  ])('an empty figure of %s says why it is empty', (network, flags, message) => {
    const { status, stderr } = cli([
      'view',
      tweetFile(ordinary),
      '--network',
      network,
      ...flags,
      '-o',
      scratchFile('empty.svg'),
    ]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  });
});

test("a file's attribute can be chosen though it has the name of a colouring", () => {
  const edges = scratchFile('edges.csv', 'source,target\nann,bob\nbob,cy\n');
  const nodes = scratchFile('nodes.csv', 'id,community\nann,red\nbob,red\ncy,blue\n');
  const { bytes } = figureOf([edges, '--node-table', nodes, '--colour-by', 'community in the file']);
  expect(elementsOf(bytes).textsIn('legend')).toEqual(['red', '2', 'blue', '1']);
});

describeWith('chromium')('figures in a browser', () => {
  const open = useBrowser({ webGl: false });

  test('the download is what `view -o figure.svg` writes, and no text in it is over another', async () => {
    const page = await open(viewOf([TWEETS]).file);
    await page.locator('summary', { hasText: 'Download' }).click();
    const { name, content } = await downloadedBy(page.getByRole('button', { name: 'SVG' }));
    expect([name, String(content)]).toEqual(['mentions.svg', String(figureOf([TWEETS]).bytes)]);

    const figure = await open(scratchFile('figure.svg', content));
    const boxes = await figure
      .locator('text')
      .evaluateAll((texts) => texts.map((text) => text.getBoundingClientRect().toJSON()));
    const overlap = (a, b) =>
      a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom - 1 && b.top < a.bottom - 1;
    expect(boxes.length).toBeGreaterThan(25);
    expect(boxes.filter((box) => box.right > 1120 || boxes.some((other) => overlap(box, other)))).toEqual([]);
  });

  test('no label is across a circle, and every hub has one', async () => {
    const figure = await open(scratchFile('figure.svg', figureOf([TWEETS]).bytes));
    const boxesOf = (selector) =>
      figure
        .locator(selector)
        .evaluateAll((all) =>
          all.map((each) => ({ ...each.getBoundingClientRect().toJSON(), text: each.textContent })),
        );
    const labels = await boxesOf('#labels text');
    const circles = await boxesOf('#nodes circle');
    const isAcross = (label, { left, top, width }) => {
      const radius = width / 2;
      const across = Math.max(label.left - left - radius, 0, left + radius - label.right);
      const down = Math.max(label.top - top - radius, 0, top + radius - label.bottom);
      return Math.hypot(across, down) < radius - 1;
    };
    expect(labels.filter((label) => circles.some((circle) => isAcross(label, circle)))).toEqual([]);
    expect(labels.map(({ text }) => text.split(',')[0])).toEqual(expect.arrayContaining(['heron', 'otter', 'moth']));
  });

  test('the downloaded PNG states its resolution', async () => {
    const page = await open(viewOf([TWEETS]).file);
    await page.locator('summary', { hasText: 'Download' }).click();
    const { content } = await downloadedBy(page.getByRole('button', { name: 'PNG' }));
    expect(resolutionOf(content)).toEqual([300, 300]);
  });
});
