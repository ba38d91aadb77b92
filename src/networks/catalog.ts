import { coordination } from './definitions/coordination';
import type { NetworkDefinition } from './definitions/definition';
import { games } from './definitions/games';
import { hashtags } from './definitions/hashtags';
import { mentions } from './definitions/mentions';
import { urls } from './definitions/urls';

/** Every network. The exports, the page's tabs, `--anonymize` and the library's types are read off this list. */
export const NETWORKS = { mentions, hashtags, games, urls, coordination };

export type NetworkName = keyof typeof NETWORKS;
export const NETWORK_NAMES = Object.keys(NETWORKS) as NetworkName[];

/** The options that a definition takes of its own. */
export type OwnOptions<Definition> = Definition extends NetworkDefinition<infer Options> ? Options : never;
