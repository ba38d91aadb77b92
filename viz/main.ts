import './styles/page.css';
import './styles/panels.css';
import './styles/search.css';
import './styles/stage.css';
import { DATA_ELEMENT_ID, type PageData } from '../src/view/page-data';
import { cameraControls, followFocus } from './controllers/camera';
import { bindStageKeys, bindPageKeys } from './controllers/keyboard';
import { drawLabels } from './controllers/labels';
import { followPointer } from './controllers/pointer';
import { createRenderer, hasWebGl } from './controllers/renderer';
import { applyTheme } from './controllers/theme';
import { element } from './element';
import { networkOf } from './network';
import { accountPanel } from './panels/account';
import { legendPanel } from './panels/legend';
import { mastheadPanel } from './panels/masthead';
import { rankingPanel } from './panels/ranking';
import { searchPanel } from './panels/search';
import { emptyMessage, noWebGlMessage, readingKey, stageCanvas } from './panels/stage';
import { toolbarPanel } from './panels/toolbar';
import { createViewer, type Viewer } from './state';

function drawNetwork(viewer: Viewer, stage: HTMLElement): void {
  const canvas = stageCanvas();
  stage.append(canvas, readingKey());
  const renderer = createRenderer(viewer, canvas);
  const camera = cameraControls(renderer);
  drawLabels(viewer, renderer);
  followPointer(viewer, renderer);
  followFocus(viewer, renderer);
  bindStageKeys(canvas, camera);
  stage.append(toolbarPanel(viewer, camera));
}

function showPage(data: PageData): void {
  const viewer = createViewer(networkOf(data));
  applyTheme(viewer);
  const stage = element('main', { class: 'stage' });
  const masthead = mastheadPanel(data);
  document.body.append(masthead, stage);
  if (data.accounts.length === 0) return stage.append(emptyMessage(data.tweets));

  const search = searchPanel(viewer);
  masthead.append(search);
  bindPageKeys(viewer, search.querySelector('input')!);
  const panels = [accountPanel(viewer), legendPanel(viewer), rankingPanel(viewer)];
  document.body.append(element('aside', { class: 'panels', 'aria-label': 'Accounts and communities' }, ...panels));
  if (hasWebGl()) drawNetwork(viewer, stage);
  else stage.append(noWebGlMessage());
}

showPage(JSON.parse(document.getElementById(DATA_ELEMENT_ID)!.textContent) as PageData);
