import type { IncomingMessage } from 'node:http';
import { limitedAnswer } from './limited-answer';
import { HttpError } from './http-error';
import type { Job } from './jobs';
import type { Reply } from './listen';
import { questionList, questionRequest } from './question-request';
import type { Source } from './sources';
import { WorkerPool } from './worker-pool';

/** So many questions of the API are worked on at once, and the rest wait their turn. */
const MOST_QUESTIONS_AT_ONCE = 6;

/** What the server answers at each path. */
export class Routes {
  private readonly questions: WorkerPool;

  constructor(
    private readonly source: Source,
    folder: string,
  ) {
    this.questions = new WorkerPool(MOST_QUESTIONS_AT_ONCE, folder);
  }

  async reply(request: IncomingMessage, { pathname, searchParams }: URL, cancelled: AbortSignal): Promise<Reply> {
    const [, area, route] = /^\/([^/]*)\/?(.*)$/s.exec(pathname) ?? [];
    if (area !== 'api') throw new HttpError(404, 'There is nothing at this path. /api lists the questions.');
    if (request.method !== 'GET' && request.method !== 'HEAD') throw new HttpError(405, 'The API takes only GET.');
    if (route === '') return { body: limitedAnswer({ rows: questionList(), warnings: [] }) };
    return this.run(this.questions, { kind: 'question', ...questionRequest(route, searchParams) }, cancelled);
  }

  async close(): Promise<void> {
    await this.questions.close();
    await this.source.close?.();
  }

  private async run(pool: WorkerPool, job: Omit<Job, 'snapshot'>, cancelled: AbortSignal): Promise<Reply> {
    const snapshot = await this.source.current();
    this.source.tidy?.([snapshot, ...this.questions.jobs.map((each) => each.snapshot)]);
    return { body: await pool.run({ ...job, snapshot }, cancelled) };
  }
}
