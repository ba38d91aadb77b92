import type { EdgeList } from '../model/edge-list';
import { TweetgraphError } from '../model/errors';
import type { Engine } from './engine';

/** `need` is what wants the tweets, such as a flag. */
export const noTweetsError = ({ name }: EdgeList, need: string): TweetgraphError =>
  new TweetgraphError(
    `${name} is a network and has no tweets, which ${need} needs. Give a file of tweets. ` +
      'A network can be used with `mentions …`, `export mentions`, `view` and `report`.',
  );

/** Stands where an engine would when the input is a network file. It has the edges, and refuses to look for tweets. */
export function networkEngine(edgeList: EdgeList): Engine {
  const refuse = (): never => {
    throw noTweetsError(edgeList, 'this command');
  };
  return {
    edgeList,
    store: refuse,
    dump: refuse,
    traverse: refuse,
    scan: refuse,
    usersOf: refuse,
    allUsers: refuse,
    attributes: () => Promise.resolve([]),
    accountAttributes: () => Promise.resolve([]),
    fixtures: refuse,
    checkpoint: refuse,
    query: refuse,
    close: () => Promise.resolve(),
  };
}
