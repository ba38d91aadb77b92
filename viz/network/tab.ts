import type { PageData, PageNetwork } from '../../src/output/page/page-data';
import { type Camera, createCamera } from '../controllers/camera';
import { bindPageKeys, bindStageKeys } from '../controllers/keyboard';
import { drawLabels } from '../controllers/labels';
import { followPointer } from '../controllers/pointer';
import { createRenderer, hasWebGl, type Renderer } from '../controllers/renderer';
import { element } from '../element';
import type { Page, Tab } from '../page/page';
import { detailsPanel } from '../panels/details';
import { groupChartPanel } from '../panels/group-chart';
import { legendPanel } from '../panels/legend';
import { nodeSearch } from '../panels/node-search';
import { rankingPanel } from '../panels/ranking';
import { noPairsMessage, searchSummaryPanel } from '../panels/search-summary';
import { caption, emptyMessage, noWebGlMessage, stageCanvas, tallyPanel } from '../panels/stage';
import { cameraTools, toolbarPanel } from '../panels/toolbar';
import { brushPanel } from '../time/brush';
import { choicesFromHash, choicesInHash, defaultChoices } from './choices';
import { networkOf } from './network';
import { replaceNetwork } from './replace-network';
import { createViewer, pickKey, type Viewer } from './viewer';

function drawNetwork(viewer: Viewer, picture: HTMLElement): { camera: Camera; renderer: Renderer } {
  const canvas = stageCanvas(viewer);
  picture.prepend(canvas);
  const renderer = createRenderer(viewer, canvas);
  const camera = createCamera(viewer, renderer);
  drawLabels(viewer, renderer);
  followPointer(viewer, renderer);
  bindStageKeys(canvas, camera);
  picture.append(cameraTools(viewer, camera));
  return { camera, renderer };
}

const hasBrush = ({ time }: PageData): boolean => time !== undefined && time.tweets.length > 1;

export function networkTab(page: Page, id: string): Tab {
  const networkIn = (data: PageData): PageNetwork => data.networks.find((each) => each.id === id)!;
  const first = networkIn(page.data);
  if (first.nodes.length === 0) {
    const empty = first.searchSummary ? noPairsMessage(first) : emptyMessage(page, first);
    return { element: empty, show: () => undefined, state: () => ({}) };
  }
  const network = networkOf(first);
  const viewer = createViewer(page, network, defaultChoices(network));
  const search = nodeSearch(viewer);
  search.append(element('kbd', { 'aria-hidden': 'true' }, '/'));
  const picture = element('div', { class: 'picture' }, tallyPanel(viewer));
  const stage = element('div', { class: 'stage' }, toolbarPanel(viewer), picture, caption(viewer));
  if (hasBrush(page.data)) stage.append(brushPanel(viewer));
  const panels = element('div', { class: 'panels' }, detailsPanel(viewer), legendPanel(viewer), rankingPanel(viewer));
  if (network.hasCoordinatedGroups) panels.insertBefore(groupChartPanel(viewer), panels.lastChild);
  if (first.searchSummary) panels.insertBefore(searchSummaryPanel(viewer), panels.lastChild);
  bindPageKeys(viewer, search.querySelector('input')!);

  const canDraw = hasWebGl();
  if (!canDraw) picture.append(noWebGlMessage());
  const chosen = (): Record<string, string> => choicesInHash(network, page.data.time, viewer.choices.value);
  let drawn: ReturnType<typeof drawNetwork> | undefined;
  return {
    element: element('div', { class: 'network' }, search, stage, panels),
    show(hash) {
      const { time } = page.data;
      const wanted = choicesFromHash(network, time, hash);
      if (JSON.stringify(choicesInHash(network, time, wanted)) !== JSON.stringify(chosen())) viewer.choices.set(wanted);
      if (!canDraw) return;
      drawn ??= drawNetwork(viewer, picture);
      drawn.camera.restore(hash.get('camera'));
    },
    state: () => ({ ...chosen(), ...drawn?.camera.state() }),
    update(data) {
      const hadBrush = hasBrush(page.data);
      if (networkIn(data).nodes.length === 0 || (hadBrush && !hasBrush(data))) return false;
      replaceNetwork(viewer, data, networkIn(data));
      if (!hadBrush && hasBrush(data)) stage.append(brushPanel(viewer));
      return true;
    },
    pick: (key) => pickKey(viewer, key),
    dispose: () => drawn?.renderer.kill(),
  };
}
