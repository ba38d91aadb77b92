import { messageOf, TweetgraphError } from '../../../model/errors';
import { builtFile } from '../viewer-bundle';

/** They are shipped so that a figure is the same on every machine, even one with no fonts. */
const FONT_FILES = ['sans.ttf', 'sans-bold.ttf', 'sans-italic.ttf', 'serif-bold.ttf'];
/** What the shipped fonts lack. */
const OTHER_SCRIPTS =
  /[^\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{ASCII}\u00a0-\u00ff\p{sc=Inherited}\u2010-\u2026\u2212]/u;

async function loadRenderer(): Promise<typeof import('@resvg/resvg-js')> {
  try {
    return await import('@resvg/resvg-js');
  } catch (error) {
    const cause = messageOf(error).split('\n')[0];
    throw new TweetgraphError(`PNG files cannot be drawn on this machine (${cause}). Write an .svg file instead.`);
  }
}

/** Draws a figure at `pixelRatio` pixels to each of its units. */
export async function toPng(svg: string, pixelRatio: number, warn: (message: string) => void): Promise<Buffer> {
  const { Resvg } = await loadRenderer();
  const loadSystemFonts = OTHER_SCRIPTS.test(svg);
  if (loadSystemFonts) {
    warn(
      "Some of the figure's text is outside the Latin, Greek and Cyrillic alphabets, and is drawn with this machine's fonts. If it shows as boxes, install a font for it, such as Noto, or write an .svg file.",
    );
  }
  const font = {
    fontFiles: FONT_FILES.map((name) => builtFile(`fonts/${name}`)),
    defaultFontFamily: 'Arimo',
    loadSystemFonts,
  };
  return new Resvg(svg, { font, fitTo: { mode: 'zoom', value: pixelRatio }, logLevel: 'off' }).render().asPng();
}
