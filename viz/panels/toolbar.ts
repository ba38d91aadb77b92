import type { Camera } from '../controllers/camera';
import { layOutAgain } from '../controllers/lay-out-again';
import { saveEdgeList, saveGexf } from '../downloads/network-files';
import { saveFigure, savePicture } from '../downloads/picture';
import { button, element, iconButton } from '../element';
import { wordsOfColouring, colouringsOf } from '../network/groups';
import type { Viewer } from '../network/viewer';
import { figureTitle } from '../network/wording';
import { filterMenu } from './filters';
import { menu } from './menu';

function selector(viewer: Viewer, field: 'size' | 'colour', title: string, optionsOf: () => string[][]): HTMLElement {
  const { choices } = viewer;
  const select = element('select', { 'aria-label': title });
  let listed = '';
  viewer.replaced.watch(() => {
    // An open menu would close if its options were replaced by the same ones.
    if (listed === String(optionsOf())) return;
    listed = String(optionsOf());
    select.replaceChildren(...optionsOf().map(([value, text]) => element('option', { value }, text)));
    select.value = choices.value[field];
  });
  // Each colouring has groups of its own.
  select.addEventListener('change', () =>
    choices.update({ [field]: select.value, ...(field === 'colour' && { group: undefined }) }),
  );
  choices.watchFields([field], (chosen) => {
    select.value = chosen[field];
  });
  return element('label', { class: 'selector' }, element('span', {}, title), select);
}

function downloadMenu(viewer: Viewer): HTMLElement {
  const item = (title: string, save: (viewer: Viewer) => void): HTMLElement => button({}, () => save(viewer), title);
  return menu(
    'Download',
    'M10 3v10M6 9l4 4 4-4M4 17h12',
    item('Figure (SVG)', saveFigure),
    item('Figure (PNG)', savePicture),
    item('Edge list (CSV)', saveEdgeList),
    item('For Gephi (GEXF)', saveGexf),
  );
}

export function toolbarPanel(viewer: Viewer): HTMLElement {
  const { network } = viewer;
  const sizes = (): string[][] => network.figures.map((figure) => [figure.id, figureTitle(figure)]);
  const colours = (): string[][] =>
    colouringsOf(network).map((colouring) => [colouring, wordsOfColouring(network, colouring).title]);
  return element(
    'div',
    { class: 'toolbar' },
    sizes().length > 1 ? selector(viewer, 'size', 'Size by', sizes) : '',
    selector(viewer, 'colour', 'Colour by', colours),
    filterMenu(viewer),
    downloadMenu(viewer),
  );
}

export function cameraTools(viewer: Viewer, camera: Camera): HTMLElement {
  let attempts = 0;
  const again = iconButton('Lay out again', 'M16 10a6 6 0 1 1-2-4.5M14.5 2v4h-4', () => {
    if (again.hasAttribute('aria-busy')) return;
    again.setAttribute('aria-busy', 'true');
    void layOutAgain(viewer, ++attempts).finally(() => again.removeAttribute('aria-busy'));
  });
  return element(
    'div',
    { class: 'camera-tools' },
    iconButton('Zoom in', 'M4 10h12M10 4v12', camera.zoomIn),
    iconButton('Zoom out', 'M4 10h12', camera.zoomOut),
    iconButton('Fit the network', 'M4 8V4h4M12 4h4v4M16 12v4h-4M8 16H4v-4', camera.showAll),
    again,
  );
}
