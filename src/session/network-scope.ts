import { noTweetsError } from '../engines/network-engine';
import type { EdgeList } from '../model/edge-list';
import { TweetgraphError } from '../model/errors';
import type { QuestionContext } from '../scope/context';
import { periodOf, type Scope } from '../scope/scope';
import { SCOPE_OPTIONS } from './options';

/** The parts of a scope that need no tweets. */
const FOR_NETWORKS = ['since', 'until', 'tz', 'encoding', 'groups', 'group'];

/** The flag for an option, if the value leaves any tweets out. */
function flagFor(name: string, value: unknown): string | undefined {
  if (name === 'retweets') return value === false ? '--no-retweets' : undefined;
  if (value === undefined || value === false || (Array.isArray(value) && value.length === 0)) return undefined;
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** Narrows a network file to a period, and refuses whatever else a scope asks that only tweets could tell. */
export function narrowNetwork(
  whole: QuestionContext,
  edgeList: EdgeList,
  scope: Scope & { kinds?: unknown },
): QuestionContext {
  for (const name of Object.keys(SCOPE_OPTIONS)) {
    const flag = FOR_NETWORKS.includes(name) ? undefined : flagFor(name, scope[name as keyof Scope]);
    if (flag) throw noTweetsError(edgeList, flag);
  }
  const timeFlag = flagFor('since', scope.since) ?? flagFor('until', scope.until);
  if (timeFlag && !edgeList.times) {
    throw new TweetgraphError(
      `${edgeList.name} is a network whose edges have no times, which ${timeFlag} needs. Drop it, or give --column time=NAME.`,
    );
  }
  if (flagFor('kinds', scope.kinds) && !edgeList.kinds) {
    throw new TweetgraphError(
      `${edgeList.name} is a network whose edges have no kinds, which --kinds needs. Drop it, or give --column kind=NAME.`,
    );
  }
  return whole.within([], { period: periodOf(scope), apartFromGames: [] });
}
