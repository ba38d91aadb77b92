import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { locate } from './needs';

const SOFTWARE_WEBGL = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];
/** What the software renderer says about being read back for a screenshot. */
const DRIVER_CHATTER = /GPU stall due to ReadPixels/;

/**
 * Starts Chromium for the suite, and gives a function that opens a file, or the address of `serve`, in it.
 * A test fails if a page that it opened logged an error or a warning, showed a dialog or made a request to anywhere else.
 */
export function useBrowser({ webGl = true } = {}) {
  let browser;
  let problems = [];
  beforeAll(async () => {
    const args = webGl ? SOFTWARE_WEBGL : ['--disable-3d-apis'];
    browser = await chromium.launch({ executablePath: locate('chromium'), args });
  });
  afterAll(() => browser?.close());
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    const seen = problems;
    problems = [];
    expect(seen).toEqual([]);
  });

  return async (file, { hash = '', expected = /^$/, ...options } = {}) => {
    const isServed = file.startsWith('http://127.0.0.1:');
    const url = isServed ? file : pathToFileURL(file).href;
    const defaults = { viewport: { width: 1100, height: 760 }, reducedMotion: 'reduce', offline: !isServed };
    const page = await (await browser.newContext({ ...defaults, ...options })).newPage();
    // A first answer from `serve` waits for processes to start, which is slow on a busy machine.
    page.setDefaultTimeout(90_000);
    page.on('console', (message) => {
      if (
        ['error', 'warning'].includes(message.type()) &&
        ![DRIVER_CHATTER, expected].some((harmless) => harmless.test(message.text()))
      ) {
        problems.push(message.text());
      }
    });
    page.on('pageerror', (error) => problems.push(error.message));
    // The layout's worker is made from a blob, which is text that the page holds.
    const isOwn = (requested) =>
      requested.startsWith('blob:') ||
      (isServed ? new URL(requested).origin === new URL(url).origin : requested === url);
    page.on('request', (request) => isOwn(request.url()) || problems.push(`Requested ${request.url()}`));
    page.on('dialog', (dialog) => problems.push(`Showed "${dialog.message()}"`) && dialog.dismiss());
    await page.goto(hash ? `${url}#${hash}` : url);
    return page;
  };
}

/** For each `#rrggbb` colour, how many pixels of the element have it on the screen, and their middle. */
export async function pixelsOf(locator, colours) {
  const page = locator.page();
  await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
  const png = (await locator.screenshot()).toString('base64');
  return page.evaluate(
    async ([png, colours]) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0))]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      return colours.map((colour) => {
        const wanted = colour.match(/\w\w/g).map((hex) => parseInt(hex, 16));
        let [count, x, y] = [0, 0, 0];
        for (let at = 0; at < data.length / 4; at++) {
          // Sigma's colours are not quite opaque.
          if (wanted.some((level, channel) => Math.abs(data[4 * at + channel] - level) > 2)) continue;
          [count, x, y] = [count + 1, x + (at % image.width), y + Math.floor(at / image.width)];
        }
        return { count, x: x / count, y: y / count };
      });
    },
    [png, colours],
  );
}

/** What axe finds serious or critical in the page as it is now. */
export async function seriousFindings(page) {
  await page.evaluate(fs.readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8'));
  const { violations } = await page.evaluate(() => axe.run({ preload: false, resultTypes: ['violations'] }));
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`);
}

/** The name and the bytes of the file that pressing a button downloads. */
export async function downloadedBy(button) {
  const [download] = await Promise.all([button.page().waitForEvent('download'), button.click()]);
  return { name: download.suggestedFilename(), content: fs.readFileSync(await download.path()) };
}
