import { OWN_LABEL } from '../../../graph-schema/constraints';
import { nodeKey, NODES } from '../../../graph-schema/nodes';
import { RELATIONSHIPS } from '../../../graph-schema/relationships';
import type { GameGraph } from '../../analysis/games/game-graph';
import { byKey } from './layout';
import { packed, unpacked } from './rows';
import type { Run } from './server';
import type { StoreState } from './store-node';
import { deleteUnused, mergeReferred } from './write-tweets';

const TYPES = ['PLAYED_IN', 'SCORED', 'USES', 'OWNS'] as const;

const keysOf = ({ nodes }: GameGraph): string[] => nodes.map(({ label, identity }) => nodeKey(label, identity));

/** Brings the teams and games from one state to another, and notes the games whose tweets must be linked afresh. */
export async function writeGames(run: Run, state: StoreState, before: GameGraph, after: GameGraph): Promise<void> {
  if (JSON.stringify(before) === JSON.stringify(after)) return;
  await run(
    `UNWIND $keys AS key MATCH ${byKey('n', 'key')} MATCH (n)-[r:${TYPES.join('|')}]->(:${OWN_LABEL}) DELETE r`,
    { keys: keysOf(before).filter((key) => !key.startsWith(nodeKey('Hashtag', ''))) },
  );
  await mergeReferred(run, after.nodes);
  for (const label of ['Team', 'Game'] as const) {
    const rows = after.nodes
      .filter((node) => node.label === label)
      .map(({ identity, properties }) => [nodeKey(label, identity), ...packed(NODES[label], properties)]);
    await run(
      `UNWIND $rows AS row MERGE (n:${OWN_LABEL} {key: row[0]}) SET n:${label}, n += {${unpacked(NODES[label], 1)}}`,
      { rows },
    );
  }
  for (const type of TYPES) {
    const types = RELATIONSHIPS[type].properties;
    const rows = after.relationships
      .filter((relationship) => relationship.type === type)
      .map(({ from, to, properties = {} }) => [from, to, ...packed(types, properties)]);
    await run(
      `UNWIND $rows AS row MATCH ${byKey('a', 'row[0]')} MATCH ${byKey('b', 'row[1]')}
       CREATE (a)-[:${type} {${unpacked(types, 2)}}]->(b)`,
      { rows },
    );
  }
  const standing = new Set(keysOf(after));
  await deleteUnused(run, [...new Set(keysOf(before).filter((key) => !standing.has(key)))]);

  const pending = new Map(state.pendingGames);
  const old = new Map(before.markers.map((game) => [game.id, game]));
  const current = new Map(after.markers.map((game) => [game.id, game]));
  for (const [id, { start }] of [...old, ...current]) {
    if (JSON.stringify(old.get(id)) !== JSON.stringify(current.get(id))) pending.set(id, start);
  }
  state.pendingGames = [...pending];
}
