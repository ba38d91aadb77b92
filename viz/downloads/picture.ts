import { withResolution } from '../../src/output/page/figure/png-resolution';
import { figureSvg, PIXEL_RATIO, SHEET } from '../figure/figure';
import { oriented, sceneOf, type Viewer } from '../network/viewer';
import { save, saveText } from './save';

/** A figure is wide, so a layout that was turned for an upright screen is turned back. */
const figureOf = (viewer: Viewer): string =>
  figureSvg({
    ...sceneOf(viewer),
    positions: viewer.positions.value.map((point) => oriented(point, viewer.isUpright)),
  });

export const saveFigure = (viewer: Viewer): void =>
  saveText(`${viewer.network.id}.svg`, 'image/svg+xml', [figureOf(viewer)]);

async function savePng(name: string, picture: Blob): Promise<void> {
  const bytes = new Uint8Array(await picture.arrayBuffer());
  save(name, new Blob(withResolution(bytes), { type: picture.type }));
}

export function savePicture(viewer: Viewer): void {
  const image = new Image();
  image.addEventListener('load', () => {
    const canvas = document.createElement('canvas');
    canvas.width = SHEET.width * PIXEL_RATIO;
    canvas.height = SHEET.height * PIXEL_RATIO;
    canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
    canvas.toBlob((picture) => picture && void savePng(`${viewer.network.id}.png`, picture));
  });
  // The page's policy allows images from data URLs alone.
  const reader = new FileReader();
  reader.addEventListener('load', () => {
    image.src = reader.result as string;
  });
  reader.readAsDataURL(new Blob([figureOf(viewer)], { type: 'image/svg+xml' }));
}
