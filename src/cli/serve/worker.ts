// A process that the server starts. It does one job at a time.
import { narrow } from '../../scope/narrow';
import { zoneOf } from '../../scope/scope';
import type { QuestionName } from '../../questions/catalog';
import { questionNamed } from '../../questions/catalog';
import type { Limit } from '../../questions/question';
import { ask, defaultLimitOf } from '../../questions/question';
import { QuestionContext } from '../../scope/context';
import type { Scope } from '../../scope/scope';
import { Session } from '../../session/session';
import { failureOf } from './http-error';
import type { Job, JobResult, Snapshot } from './jobs';
import { limitedAnswer, REPLY_LIMITS } from './limited-answer';

let held: { session: Session; snapshot: Snapshot } | undefined;

/** The session of a snapshot. The last one stays open for the next job. */
async function sessionOf(snapshot: Snapshot): Promise<Session> {
  if (held && held.snapshot.open.db !== snapshot.open.db) {
    await held.session.close();
    held = undefined;
  }
  held = { session: held?.session ?? (await Session.open(snapshot.open)), snapshot };
  return held.session;
}

async function answerQuestion({ name, options, snapshot }: Job): Promise<string> {
  const question = questionNamed(name as QuestionName);
  question.check?.(options);
  const { all, limit: asked, ...scope } = options as Scope & Limit;
  const wanted = all ? Infinity : (asked ?? defaultLimitOf(question, options) ?? Infinity);
  // One row more than a reply may hold shows that some were cut.
  const limit = Math.min(wanted, REPLY_LIMITS.rows + 1);
  const { engine } = await sessionOf(snapshot);
  const context = await narrow(new QuestionContext(engine, zoneOf(scope), [...snapshot.warnings]), scope);
  return limitedAnswer(await ask(question, context, { ...scope, limit }));
}

async function resultOf(job: Job): Promise<JobResult> {
  try {
    return { json: await answerQuestion(job) };
  } catch (error) {
    return { failure: failureOf(error) };
  }
}

process.on('message', (job: Job) => void resultOf(job).then((result) => process.connected && process.send?.(result)));
process.on('disconnect', () => process.exit());
// Ctrl-C reaches every process of the terminal. The server ends this one.
process.on('SIGINT', () => undefined);
