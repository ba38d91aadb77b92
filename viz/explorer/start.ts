import { PAGE_SCOPE_FIELDS, type PageScope } from '../../src/output/page/explore/look-ups';
import { element } from '../element';
import { showPage } from '../page/show-page';
import { pageTheme } from '../page/theme';
import { message } from '../panels/stage';
import { Explorer } from './explorer';
import { lookUp } from './server';

/** The scope is kept in the URL's query, so that it outlasts a reload. An empty field undoes a flag of `serve`. */
function scopeInUrl(start: PageScope): PageScope {
  const query = new URLSearchParams(location.search);
  const fields = PAGE_SCOPE_FIELDS.map((field) => [field, query.get(field) ?? start[field]]);
  return Object.fromEntries(fields.filter(([, value]) => value)) as PageScope;
}

function keepInUrl(scope: PageScope, start: PageScope): void {
  const url = new URL(location.href);
  for (const field of PAGE_SCOPE_FIELDS) {
    if (scope[field] === start[field]) url.searchParams.delete(field);
    else url.searchParams.set(field, scope[field] ?? '');
  }
  if (url.href !== location.href) history.replaceState(null, '', url);
}

/** Fetches the overview from the server that gave out this page, and shows it. */
export async function startExplorer(): Promise<void> {
  pageTheme();
  const waiting = element('main', {}, message('Measuring the networks…', 'A large collection can take a minute.'));
  document.body.append(waiting);
  try {
    const status = await lookUp('status', {});
    // The first search builds the index of names, so it is done before the reader types.
    lookUp('search', { query: '' }).catch(() => undefined);
    const scope = scopeInUrl(status.scope);
    const explorer = new Explorer(await lookUp('overview', {}, scope), scope, status.isLive);
    explorer.overview.onChange(() => keepInUrl(explorer.scope, status.scope));
    waiting.remove();
    showPage(explorer.overview.value.data, explorer);
  } catch (error) {
    waiting.replaceChildren(message('The collection cannot be shown', (error as Error).message));
  }
}
