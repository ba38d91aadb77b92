/** A `time` is an instant in UTC: milliseconds since 1970 in code, and each store's own time type at rest. */
export type PropertyType = 'string' | 'integer' | 'float' | 'boolean' | 'time';

/** The labels of the property graph, and their properties. Any property but a node's key may be missing. */
export const NODES = {
  Tweet: {
    id: 'string',
    text: 'string',
    createdAt: 'time',
    lang: 'string',
    lat: 'float',
    lon: 'float',
    placeLat: 'float',
    placeLon: 'float',
    placeKm: 'float',
    country: 'string',
    likes: 'integer',
    retweets: 'integer',
    impressions: 'integer',
    sentiment: 'float',
    isRetweet: 'boolean',
    collected: 'boolean',
  },
  User: {
    id: 'string',
    handle: 'string',
    label: 'string',
    name: 'string',
    location: 'string',
    followers: 'integer',
    verified: 'boolean',
  },
  Hashtag: { name: 'string' },
  Team: { name: 'string' },
  Game: { id: 'string', start: 'time', end: 'time', halfTimeStart: 'time', halfTimeEnd: 'time' },
  Url: { url: 'string', domain: 'string' },
} as const satisfies Record<string, Record<string, PropertyType>>;

export type Label = keyof typeof NODES;
export type TweetProperty = keyof typeof NODES.Tweet;

export const propertiesOf = (label: Label): string[] => Object.keys(NODES[label]);

/** A node's key, unique in the whole graph: `tweet:20`, `user:12`, `user:@jack`, `hashtag:coyg`. */
export const nodeKey = (label: Label, identity: string): string => `${label.toLowerCase()}:${identity}`;

export const identityOf = (key: string): string => key.slice(key.indexOf(':') + 1);
