import type { PageScope } from '../../src/output/page/explore/look-ups';
import { element } from '../element';
import { showPage } from '../page/show-page';
import { pageTheme } from '../page/theme';
import { message } from '../panels/stage';
import { keepScopeInAddress, scopeInAddress } from './address';
import { Explorer } from './explorer';
import { isSameScope } from './scope-fields';
import { lookUp, Refusal } from './server';

async function explorerOf(scope: PageScope, isLive: boolean): Promise<Explorer> {
  const { reply, version } = await lookUp('overview', {}, { scope });
  const explorer = new Explorer(reply, scope, isLive);
  explorer.isMixed.set(version !== reply.version);
  return explorer;
}

/** A scope that is refused is left in the form to be mended, as if it had been typed over the whole collection. */
async function firstExplorer(scope: PageScope, isLive: boolean): Promise<Explorer> {
  try {
    return await explorerOf(scope, isLive);
  } catch (error) {
    if (!(error instanceof Refusal) || isSameScope(scope, {})) throw error;
    const explorer = await explorerOf({}, isLive);
    explorer.requested.set(scope);
    explorer.failure.set(error.message);
    return explorer;
  }
}

/** Fetches the overview from the server that gave out this page, and shows it. */
export async function startExplorer(): Promise<void> {
  pageTheme();
  const waiting = element('main', {}, message('Measuring the networks…', 'A large collection can take a minute.'));
  document.body.append(waiting);
  try {
    const { reply: status } = await lookUp('status', {});
    // The first search builds the index of names, so it is done before the reader types.
    lookUp('search', { query: '' }).catch(() => undefined);
    const explorer = await firstExplorer(scopeInAddress(status.scope), status.isLive);
    keepScopeInAddress(explorer, status.scope);
    waiting.remove();
    showPage(explorer.overview.value.data, explorer);
  } catch (error) {
    waiting.replaceChildren(message('The collection cannot be shown', (error as Error).message));
  }
}
