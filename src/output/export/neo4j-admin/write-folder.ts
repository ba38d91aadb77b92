// The files for `neo4j-admin database import`. They hold what an import through the driver would have written.
import { nodeKey } from '../../../../graph-schema/nodes';
import { leavesTweet } from '../../../../graph-schema/relationships';
import { accountsOf, attributesOfUser, userProperties } from '../../../engines/neo4j/accounts';
import { attributeProperties } from '../../../engines/neo4j/attribute-properties';
import type { Attribute } from '../../../model/attributes';
import { FORMAT_VERSION } from '../../../engines/upgrade';
import { HANDLE_LABEL, MENTION_EDGE, STORE_NODE } from '../../../engines/neo4j/layout';
import type { TweetGraph } from '../../../engines/neo4j/tweet-graph';
import { keyOf, tweetGrapher } from '../../../engines/neo4j/tweet-graph';
import type { FixtureList } from '../../../analysis/games/fixtures';
import { gameGraph } from '../../../analysis/games/game-graph';
import { scheduleOf } from '../../../analysis/games/schedule';
import { linkConditions } from '../../../networks/mentions/links';
import type { QuestionContext } from '../../../scope/context';
import type { TweetRecord } from '../../../model/records/records';
import { isHandleRef } from '../../../model/records/records';
import { AccountRecords } from '../../../model/records/account-records';
import { UserDirectory } from '../../../model/records/user-directory';
import { scopedDump } from '../scoped-dump';
import type { ExportRow } from '../write-network';
import { fillFolder } from './csv-folder';
import { GraphFiles } from './graph-files';
import { ReferredNodes } from './referred-nodes';

function writeUsers(files: GraphFiles, seen: AccountRecords): UserDirectory {
  const directory = new UserDirectory(seen);
  for (const [ref, account] of accountsOf(seen, directory)) {
    const attributes = attributeProperties(attributesOfUser(ref, account));
    files.node('User', nodeKey('User', ref), { ...userProperties(ref, account, directory), ...attributes });
  }
  for (const { user, folded } of seen.handles) {
    const handle = `@${folded}`;
    const holder = directory.resolve(handle);
    // A handle is written once: for its holder's claim, or for its bare record if it is held as an id.
    const isClaimed = holder === user && !isHandleRef(user);
    const isHeldAsId = user === handle && holder !== handle && directory.users.get(holder)?.handle === undefined;
    if (isClaimed || isHeldAsId) files.node(HANDLE_LABEL, nodeKey('User', handle), { holder });
  }
  return directory;
}

/** Writes all but the tweets, and gives the means to place those. */
function writeSetting(
  files: GraphFiles,
  referred: ReferredNodes,
  seen: AccountRecords,
  fixtures: FixtureList,
): (tweet: TweetRecord) => TweetGraph {
  const { resolve } = writeUsers(files, seen);
  const { nodes, relationships, markers } = gameGraph(scheduleOf(fixtures), resolve);
  for (const { label, identity, properties } of nodes) {
    if (label === 'Hashtag') referred.refer({ label, identity, properties: { name: identity } });
    else files.node(label, nodeKey(label, identity), properties);
  }
  for (const { from, type, to, properties } of relationships) files.relate(from, type, to, properties);
  return tweetGrapher(resolve, markers);
}

function writeTweet(files: GraphFiles, referred: ReferredNodes, { key, properties, relationships }: TweetGraph): void {
  files.node('Tweet', key, { ...properties, ...attributeProperties(properties.attributes) });
  referred.written(key);
  for (const { type, other, properties: details } of relationships) {
    if (leavesTweet(type)) files.relate(key, type, keyOf(other), details);
    else files.relate(keyOf(other), type, key, details);
    if (other.properties) referred.refer(other);
  }
}

async function writeMentionEdges(files: GraphFiles, context: QuestionContext): Promise<void> {
  const edges = context.scan({
    where: linkConditions({}),
    by: ['authorKey', 'mentionedKey'],
    measures: { weight: { take: 'count' } },
  });
  for await (const rows of edges) {
    for (const { authorKey, mentionedKey, weight } of rows) {
      files.relate(nodeKey('User', String(authorKey)), MENTION_EDGE, nodeKey('User', mentionedKey), { weight });
    }
  }
}

/** Tweets pass through as a stream. Accounts are held in memory. */
export function writeNeo4jFolder(
  context: QuestionContext,
  folder: string,
  attributes: readonly Attribute[],
): Promise<ExportRow> {
  return fillFolder(folder, async (draft) => {
    const files = new GraphFiles(draft, attributes);
    const referred = new ReferredNodes(draft, folder);
    const seen = new AccountRecords();
    const fixtures = await context.engine.fixtures();
    files.node(STORE_NODE.label, STORE_NODE.key, {
      formatVersion: FORMAT_VERSION,
      fixtures: JSON.stringify(fixtures),
      attributeNames: attributes.length > 0 ? JSON.stringify(attributes) : undefined,
    });
    let graphOf: ReturnType<typeof writeSetting> | undefined;
    for await (const batch of scopedDump(context, attributes)) {
      seen.add(batch);
      for (const tweet of batch.tweets) {
        graphOf ??= writeSetting(files, referred, seen, fixtures);
        writeTweet(files, referred, graphOf(tweet));
      }
    }
    if (!graphOf) writeSetting(files, referred, seen, fixtures);
    await writeMentionEdges(files, context);
    for (const node of referred.unwritten()) files.node(node.label, keyOf(node), node.properties ?? {});
    return { file: folder, format: 'neo4j', ...files.finish() };
  });
}
