import { Fixtures } from '../../analysis/games/fixtures';
import { gameGraph, markerRefs } from '../../analysis/games/game-graph';
import { scheduleOf } from '../../analysis/games/schedule';
import { usersOf } from '../../model/records/links';
import type { Disagreements } from '../../model/records/merge-attributes';
import { mergeAttributeNames } from '../../model/records/merge-attributes';
import type { Batch } from '../../model/records/records';
import { AccountRecords } from '../../model/records/account-records';
import { deletionsAfter } from './delete-accounts';
import { followHandles } from './follow-handles';
import { linkGames } from './link-games';
import { mergeAccounts } from './merge-accounts';
import { mergeWithStored } from './merge-tweets';
import type { Run } from './server';
import type { StoreState } from './store-node';
import { tweetGrapher } from './tweet-graph';
import { writeGames } from './write-games';
import { writeTweets } from './write-tweets';

export interface Step {
  batches?: readonly Batch[];
  /** Given once an import's tweets are in, with the fixtures that it read. Games are linked from then on. */
  fixtures?: Fixtures;
  disagreements?: Disagreements;
}

/** One transaction's work: some batches, and some of what is pending. Gives each source's newly collected tweets. */
export async function writeStep(
  run: Run,
  state: StoreState,
  { batches = [], fixtures, disagreements }: Step,
): Promise<number[]> {
  const oldSchedule = scheduleOf(state.fixtures);
  const isCorrected = fixtures !== undefined && !fixtures.isEmpty;
  if (isCorrected) state.fixtures = new Fixtures(state.fixtures).correctedBy(fixtures).list();
  const schedule = isCorrected ? scheduleOf(state.fixtures) : oldSchedule;

  const seen = new AccountRecords();
  for (const batch of batches) {
    seen.add(batch);
    Object.assign(state.checkpoints, batch.checkpoints);
    state.attributeNames = mergeAttributeNames([...state.attributeNames, ...(batch.attributeNames ?? [])]);
  }
  const deletions = await deletionsAfter(run, batches);
  const { created, replaced, kept } = await mergeWithStored(run, [...batches, deletions], disagreements);
  const named = [...created, ...replaced].flatMap(usersOf);
  const { resolve, resolveAsBefore, moves } = await mergeAccounts(run, seen, [
    ...named,
    ...[oldSchedule, schedule].flatMap(markerRefs),
  ]);

  const games = gameGraph(schedule, resolve);
  await writeGames(run, state, gameGraph(oldSchedule, resolveAsBefore), games);

  const graphOf = tweetGrapher(resolve, games.markers);
  await writeTweets(run, created.map(graphOf), replaced.map(graphOf), state.attributeNames);

  // A handle that has gone back to its former holder leaves that holder's tweets as they are.
  const moved = new Map(moves);
  const unfinished = state.pendingHandles.filter(([handle, from]) => !moved.has(handle) || resolve(handle) !== from);
  state.pendingHandles = [...unfinished, ...moves];
  await followHandles(run, state, games.markers);
  if (fixtures && state.pendingHandles.length === 0) await linkGames(run, state, games.markers);
  return kept;
}
