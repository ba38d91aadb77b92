// The scope is kept in the URL's query, so that it outlasts a reload, and Back leads to the one before.
import { PAGE_SCOPE_FIELDS, type PageScope } from '../../src/output/page/explore/look-ups';
import type { Explorer } from './explorer';
import { isSameScope, scopeFrom } from './scope-fields';

/** `start` is the scope of the flags of `serve`, which an empty field undoes. */
export function scopeInAddress(start: PageScope): PageScope {
  const query = new URLSearchParams(location.search);
  return scopeFrom((field) => query.get(field) ?? start[field]);
}

function addressOf(scope: PageScope, start: PageScope): URL {
  const url = new URL(location.href);
  for (const field of PAGE_SCOPE_FIELDS) {
    if (scope[field] === start[field]) url.searchParams.delete(field);
    else url.searchParams.set(field, scope[field] ?? '');
  }
  return url;
}

/** Makes the address name the scope that is shown, and shows the scope of an address that the reader goes back to. */
export function keepScopeInAddress(explorer: Explorer, start: PageScope): void {
  let shown = explorer.scope;
  explorer.measuring.watch((measuring) => {
    if (measuring) return;
    const isNew = !isSameScope(explorer.scope, shown);
    shown = explorer.scope;
    if (isSameScope(shown, scopeInAddress(start))) return;
    // Otherwise, the address names a scope that failed or was cancelled.
    if (isNew) history.pushState(null, '', addressOf(shown, start));
    else history.replaceState(null, '', addressOf(shown, start));
  });
  addEventListener('popstate', () => {
    const wanted = scopeInAddress(start);
    if (isSameScope(wanted, explorer.scope)) explorer.cancel();
    else void explorer.apply(wanted);
  });
}
