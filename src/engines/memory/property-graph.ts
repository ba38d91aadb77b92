import { MultiDirectedGraph } from 'graphology';
import type { Label } from '../../../graph-schema/nodes';
import { nodeKey, propertiesOf } from '../../../graph-schema/nodes';
import type { RelationshipType } from '../../../graph-schema/relationships';
import { leavesTweet } from '../../../graph-schema/relationships';
import { resolveUsers } from '../../model/records/links';
import type { TweetRecord, UserRef } from '../../model/records/records';
import type { Properties } from '../../model/records/tweet-relationships';
import { relationshipsOf } from '../../model/records/tweet-relationships';
import type { UserDirectory } from '../../model/records/user-directory';
import { attributeField } from '../../model/traversal';

/** Nodes carry their label as `kind`, since Sigma and Gephi reserve `type`. Times are milliseconds since 1970. */
export type PropertyGraph = MultiDirectedGraph<
  Properties & { kind: Label },
  Properties & { relationship: RelationshipType }
>;

/** Adds nodes and relationships to a property graph. */
export class GraphBuilder {
  readonly graph: PropertyGraph = new MultiDirectedGraph();

  constructor(
    private readonly directory: UserDirectory,
    private readonly accountValues: Map<UserRef, Map<string, string>>,
  ) {}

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
    const key = this.node('User', ref, this.directory.users.get(ref) ?? {});
    for (const [name, value] of this.accountValues.get(ref) ?? []) this.setAttribute(key, name, value);
    return key;
  }

  relate(source: string, relationship: RelationshipType, target: string, properties?: Properties): void {
    // Graphology's own edge keys are random, and exports must be repeatable.
    this.graph.addEdgeWithKey(`e${this.graph.size}`, source, target, { relationship, ...properties });
  }

  addTweets(tweets: readonly TweetRecord[]): void {
    const keys = tweets.map((tweet) => this.node('Tweet', tweet.id, tweet));
    tweets.forEach((tweet, i) => this.relateTweet(keys[i], tweet));
  }

  private setAttribute(key: string, name: string, value: string): void {
    this.graph.getNodeAttributes(key)[attributeField(name)] = value;
  }

  private relateTweet(key: string, tweet: TweetRecord): void {
    for (const { name, value } of tweet.attributes ?? []) this.setAttribute(key, name, value);
    for (const { type, other, properties } of relationshipsOf(tweet, resolveUsers(tweet, this.directory.resolve))) {
      const end = other.properties
        ? this.node(other.label, other.identity, other.properties)
        : this.user(other.identity);
      if (leavesTweet(type)) this.relate(key, type, end, properties);
      else this.relate(end, type, key, properties);
    }
  }
}
