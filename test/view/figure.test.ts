import fs from 'node:fs';
import { SaxesParser } from 'saxes';
import { downloadedBy, useBrowser } from '../support/browser';
import { cli, cliJson } from '../support/cli';
import { describeWith } from '../support/needs';
import { scratchFile } from '../support/scratch';
import { tweetFile, viewOf } from './pages';

const star = (hub, fans) =>
  Array.from({ length: fans }, (_, fan) => [`${hub}_fan_number_${fan}`, `Dear @${hub} #${hub}s #all`, fan]);
const TWEETS = tweetFile([...star('heron', 40), ...star('otter', 25), ...star('moth', 6), ['moth', 'Hello @heron', 0]]);

function figureOf(args, name = 'figure.svg', options?) {
  const file = scratchFile(name);
  const { rows } = cliJson(['view', ...args, '-o', file], options);
  return { rows, bytes: fs.readFileSync(file) };
}

/** The elements of an SVG, as a strict XML parser reads it, each with the id of the nearest group that has one. */
function elementsOf(svg) {
  const elements = [];
  const open = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, ...attributes, text: '', group: attributes.id ?? open.at(-1)?.group };
    elements.push(element);
    open.push(element);
  });
  parser.on('text', (text) => open.length > 0 && (open.at(-1).text += text));
  parser.on('closetag', () => open.pop());
  parser.write(String(svg)).close();
  const within = (group, name) => elements.filter((element) => element.group === group && element.name === name);
  return { elements, within, textsIn: (group) => within(group, 'text').map(({ text }) => text) };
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
});
