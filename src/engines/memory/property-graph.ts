import { MultiDirectedGraph } from 'graphology';
import type { Label } from '../../../graph-schema/nodes';
import { nodeKey, propertiesOf } from '../../../graph-schema/nodes';
import type { RelationshipType } from '../../../graph-schema/relationships';
import { REFERENCE_FIELDS, TWEET_REFERENCES } from '../../../graph-schema/relationships';
import { resolveUsers } from '../../model/records/links';
import type { TweetRecord, UserRef } from '../../model/records/records';
import type { UserDirectory } from '../../model/records/user-directory';

type Properties = Record<string, string | number | boolean | undefined>;

/** Nodes carry their label as `kind`, since Sigma and Gephi reserve `type`. Times are milliseconds since 1970. */
export type PropertyGraph = MultiDirectedGraph<
  Properties & { kind: Label },
  Properties & { relationship: RelationshipType }
>;

/** Adds nodes and relationships to a property graph. */
export class GraphBuilder {
  readonly graph: PropertyGraph = new MultiDirectedGraph();

  constructor(private readonly directory: UserDirectory) {}

  /** The key of a node, which is added with these properties unless it is there already. */
  node(kind: Label, identity: string, properties: object): string {
    const key = nodeKey(kind, identity);
    if (this.graph.hasNode(key)) return key;
    const attributes: Properties & { kind: Label } = { kind };
    for (const name of propertiesOf(kind)) {
      const value = (properties as Properties)[name];
      if (value !== undefined) attributes[name] = value;
    }
    return this.graph.addNode(key, attributes);
  }

  user(ref: UserRef): string {
    return this.node('User', ref, this.directory.users.get(ref) ?? {});
  }

  hashtag(name: string): string {
    return this.node('Hashtag', name, { name });
  }

  relate(source: string, relationship: RelationshipType, target: string, properties?: Properties): void {
    // Graphology's own edge keys are random, and exports must be repeatable.
    this.graph.addEdgeWithKey(`e${this.graph.size}`, source, target, { relationship, ...properties });
  }

  addTweets(tweets: readonly TweetRecord[]): void {
    const keys = tweets.map((tweet) => this.node('Tweet', tweet.id, tweet));
    tweets.forEach((tweet, i) => this.relateTweet(keys[i], tweet));
  }

  private relateTweet(key: string, tweet: TweetRecord): void {
    const { author, links } = resolveUsers(tweet, this.directory.resolve);
    if (author !== undefined) this.relate(this.user(author), 'POSTED', key);
    for (const { user, kind } of links) this.relate(key, 'MENTIONS', this.user(user), { kind });
    for (const name of tweet.hashtags) this.relate(key, 'TAGS', this.hashtag(name));
    for (const field of REFERENCE_FIELDS) {
      const id = tweet[field];
      if (id !== undefined) this.relate(key, TWEET_REFERENCES[field], this.node('Tweet', id, { id, collected: false }));
    }
  }
}
