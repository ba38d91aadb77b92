// A process that the server starts. It does one job at a time.
import fs from 'node:fs';
import v8 from 'node:v8';
import type { Engine } from '../../engines/engine';
import { networkEngine } from '../../engines/network-engine';
import { attributeNamed } from '../../model/attributes';
import type { EdgeList } from '../../model/edge-list';
import { FOUND_KINDS, foundKindOf } from '../../networks/find-groups';
import type { Exploration } from '../../output/page/explore/exploration';
import type { LookUpName } from '../../output/page/explore/look-ups';
import type { QuestionName } from '../../questions/catalog';
import { questionNamed } from '../../questions/catalog';
import type { Limit } from '../../questions/question';
import { ask, checkAsking, defaultLimitOf } from '../../questions/question';
import type { Scope } from '../../scope/scope';
import { Session } from '../../session/session';
import { openStoreEngine } from '../../session/stores';
import { failureOf } from './http-error';
import type { Job, JobResult, Snapshot } from './jobs';
import { limitedAnswer, REPLY_LIMITS } from './limited-answer';

/** The last snapshot stays open for the next job, with what the page has had worked out from it. */
let held: { snapshot: Snapshot; session: Session; exploration?: Exploration } | undefined;

async function engineOf({ path, isNetwork, cluster }: Snapshot): Promise<Engine> {
  if (isNetwork) return networkEngine(v8.deserialize(fs.readFileSync(path)) as EdgeList);
  return openStoreEngine(path, { ...cluster, access: 'read' });
}

async function hold(snapshot: Snapshot): Promise<NonNullable<typeof held>> {
  if (held?.snapshot.version === snapshot.version) return held;
  const outdated = held;
  held = undefined;
  await outdated?.session.close();
  held = { snapshot, session: new Session(await engineOf(snapshot), snapshot.warnings) };
  return held;
}

/** A request may name groups by an attribute, and never by a file. */
async function checkGroups(engine: Engine, { groups }: { groups?: string }): Promise<void> {
  if (groups === undefined || foundKindOf(groups)) return;
  const ofNodes = [...(engine.edgeList?.attributes.keys() ?? [])].map((header) => ({
    header,
    name: header.toLowerCase(),
  }));
  attributeNamed([...ofNodes, ...(await engine.attributes())], groups, '--groups', FOUND_KINDS);
}

async function answerQuestion({ name, options, snapshot }: Job): Promise<string> {
  const question = questionNamed(name as QuestionName);
  checkAsking(question, options);
  const { all, limit: asked, ...scope } = options as Scope & Limit;
  const wanted = all ? Infinity : (asked ?? defaultLimitOf(question, options) ?? Infinity);
  // One row more than a reply may hold shows that some were cut.
  const limit = Math.min(wanted, REPLY_LIMITS.rows + 1);
  const { session } = await hold(snapshot);
  await checkGroups(session.engine, options);
  return limitedAnswer(await ask(question, await session.contextFor(scope), { ...scope, limit }));
}

async function lookUp(
  { name, options, snapshot, hasOwnGroups }: Job,
  { fields, command }: NonNullable<Job['lookUp']>,
): Promise<string> {
  const { Exploration } = await import('../../output/page/explore/exploration');
  const current = await hold(snapshot);
  if (!hasOwnGroups) await checkGroups(current.session.engine, options);
  current.exploration ??= new Exploration(snapshot.version, (scope) => current.session.contextFor(scope));
  return JSON.stringify(
    await current.exploration.lookUp(name as Exclude<LookUpName, 'status'>, fields, options, command),
  );
}

async function resultOf(job: Job): Promise<JobResult> {
  try {
    return { json: await (job.lookUp ? lookUp(job, job.lookUp) : answerQuestion(job)) };
  } catch (error) {
    return { failure: failureOf(error) };
  }
}

process.on('message', (job: Job) => void resultOf(job).then((result) => process.connected && process.send?.(result)));
process.on('disconnect', () => process.exit());
// Ctrl-C reaches every process of the terminal. The server ends this one.
process.on('SIGINT', () => undefined);
