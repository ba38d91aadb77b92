import type { Several } from '../../model/options';
import { listOf } from '../../model/options';
import { foldHashtag } from '../../model/text/fold';
import type { QuestionContext } from '../../scope/context';
import { findAccounts, lookUpUser } from '../../scope/find-user';
import type { Network } from '../network';
import { placesWhere } from '../network';

const folded = (name: string): string => foldHashtag(name.replace(/^@/, ''));

/** `@name` is an account, `#name` a hashtag, and a bare name any node. An account also goes by an earlier handle or its id. */
async function nodesNamed(context: QuestionContext, network: Network, typed: string): Promise<Int32Array> {
  const name = folded(typed);
  const account = context.edgeList ? undefined : await lookUpUser(context, typed);
  return placesWhere(network.order, (node) => {
    const kind = network.kindOf(node);
    if (kind === 'Tweet' || (typed.startsWith('@') && kind !== 'User')) return false;
    if (typed.startsWith('#') && kind !== 'Hashtag') return false;
    if (kind === 'User' && !context.edgeList) return network.identityOf(node) === account?.key;
    return folded(network.identityOf(node)) === name || (kind === 'User' && folded(network.labels[node]) === name);
  });
}

/** The network without the nodes that `--ignore` names, and those of the names that it did have. */
export async function withoutIgnored(
  context: QuestionContext,
  network: Network,
  names: Several | undefined,
): Promise<{ network: Network; matched: string[] }> {
  const ignored = new Set<number>();
  const matched: string[] = [];
  for (const typed of listOf(names)) {
    const nodes = await nodesNamed(context, network, typed);
    for (const node of nodes) ignored.add(node);
    if (nodes.length > 0) matched.push(typed);
  }
  return { network: ignored.size === 0 ? network : network.filterNodes((node) => !ignored.has(node)), matched };
}

/** Warns of the names that left nothing out. Where they may be accounts, it suggests the one that was meant. */
export async function warnOfUnmatched(
  context: QuestionContext,
  names: Several | undefined,
  matched: readonly string[],
  mayBeAccounts: boolean,
): Promise<void> {
  for (const typed of listOf(names).filter((name) => !matched.includes(name))) {
    if (mayBeAccounts && !context.edgeList && !typed.startsWith('#')) await findAccounts(context, [typed], '--ignore');
    else context.warn(`--ignore: the network has no node "${typed}".`);
  }
}
