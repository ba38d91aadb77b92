import type { PageNetwork } from '../../src/output/page/page-data';
import { type Camera, createCamera } from '../controllers/camera';
import { bindPageKeys, bindStageKeys } from '../controllers/keyboard';
import { drawLabels } from '../controllers/labels';
import { followPointer } from '../controllers/pointer';
import { createRenderer, hasWebGl } from '../controllers/renderer';
import { element } from '../element';
import type { Page, Tab } from '../page/page';
import { detailsPanel } from '../panels/details';
import { legendPanel } from '../panels/legend';
import { rankingPanel } from '../panels/ranking';
import { searchBox } from '../panels/search';
import { caption, emptyMessage, noWebGlMessage, stageCanvas, tallyPanel } from '../panels/stage';
import { cameraTools, toolbarPanel } from '../panels/toolbar';
import { brushPanel } from '../time/brush';
import { choicesFromHash, choicesInHash, defaultChoices } from './choices';
import { networkOf } from './network';
import { createViewer, pickNode, type Viewer } from './viewer';

function drawNetwork(viewer: Viewer, picture: HTMLElement): Camera {
  const canvas = stageCanvas(viewer);
  picture.prepend(canvas);
  const renderer = createRenderer(viewer, canvas);
  const camera = createCamera(viewer, renderer);
  drawLabels(viewer, renderer);
  followPointer(viewer, renderer);
  bindStageKeys(canvas, camera);
  picture.append(cameraTools(viewer, camera));
  return camera;
}

export function networkTab(page: Page, data: PageNetwork): Tab {
  if (data.edges.length === 0) return { element: emptyMessage(page, data), show: () => undefined, state: () => ({}) };
  const network = networkOf(data);
  const { time } = page.data;
  const viewer = createViewer(page, network, defaultChoices(network));
  const search = searchBox(viewer, network.wording.find, (node) => pickNode(viewer, node));
  search.append(element('kbd', { 'aria-hidden': 'true' }, '/'));
  const picture = element('div', { class: 'picture' }, tallyPanel(viewer));
  const brush = time && time.tweets.length > 1 ? brushPanel(viewer, time) : '';
  const tab = element(
    'div',
    { class: 'network' },
    search,
    element('div', { class: 'stage' }, toolbarPanel(viewer), picture, caption(viewer), brush),
    element('div', { class: 'panels' }, detailsPanel(viewer), legendPanel(viewer), rankingPanel(viewer)),
  );
  bindPageKeys(viewer, search.querySelector('input')!);

  const canDraw = hasWebGl();
  if (!canDraw) picture.append(noWebGlMessage());
  const chosen = (): Record<string, string> => choicesInHash(network, time, viewer.choices.value);
  let camera: Camera | undefined;
  return {
    element: tab,
    show(hash) {
      const wanted = choicesFromHash(network, time, hash);
      if (JSON.stringify(choicesInHash(network, time, wanted)) !== JSON.stringify(chosen())) viewer.choices.set(wanted);
      if (!canDraw) return;
      camera ??= drawNetwork(viewer, picture);
      camera.restore(hash.get('camera'));
    },
    state: () => ({ ...chosen(), ...camera?.state() }),
  };
}
