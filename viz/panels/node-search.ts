// What the search boxes find: the nodes on the page or, under `tweetgraph serve`, anything in the collection.
import { NameSearch } from '../../src/output/page/name-search';
import { element } from '../element';
import { pathEndsInCollection, suggestionsInCollection } from '../explorer/suggestions';
import { chooseAndShow, pickNode, type Viewer } from '../network/viewer';
import { formatCount } from '../numbers';
import { kept } from './kept';
import { nodeName } from './rows';
import { type Finder, searchBox } from './search';

const SUGGESTIONS = 8;
const PATH_TITLE = 'Find the path to…';

function onPage(viewer: Viewer, choose: (node: number) => void): Finder {
  const { network } = viewer;
  let names: NameSearch | undefined;
  viewer.replaced.onChange(() => {
    names = undefined;
  });
  return {
    whenNone: 'Nothing on this page has that name.',
    async suggest(query) {
      names ??= new NameSearch(network.nodes);
      return names.find(query, SUGGESTIONS).map((node) => ({
        content: [
          ...nodeName(viewer, node),
          element('span', { class: 'count' }, formatCount(network.nodes[node].figures[0])),
        ],
        choose: () => choose(node),
      }));
    },
  };
}

export function nodeSearch(viewer: Viewer): HTMLElement {
  const { page, network } = viewer;
  // The collection's search knows no teams or games.
  if (!page.explorer || network.id === 'games') {
    return searchBox(
      network.wording.find,
      onPage(viewer, (node) => pickNode(viewer, node)),
    );
  }
  const title = page.data.networkFile ? network.wording.find : 'Find an account, hashtag or domain';
  return searchBox(title, suggestionsInCollection(page, page.explorer));
}

export function pathSearch(viewer: Viewer, from: number): HTMLElement {
  const { page, network } = viewer;
  const finder = (): Finder =>
    page.explorer && network.nodeKind
      ? pathEndsInCollection(viewer, page.explorer, from)
      : onPage(viewer, (to) => chooseAndShow(viewer, { to, ego: undefined }));
  return kept(viewer, 'path', network.nodes[from].label, () => searchBox(PATH_TITLE, finder()));
}
