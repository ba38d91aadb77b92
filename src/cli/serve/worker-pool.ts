// Questions are answered in other processes. Measuring a network can hold a thread for minutes, and only ending a
// process stops both that and a query inside DuckDB.
import type { ChildProcess } from 'node:child_process';
import { fork } from 'node:child_process';
import path from 'node:path';
import { SECOND } from '../../model/time/units';
import { HttpError } from './http-error';
import type { Job, JobResult } from './jobs';

const MOST_WAITING = 500;
/** A job that has waited this long gets a new worker, if the pool has room for one. */
const PATIENCE_MS = 250;
/** A cancelled job may run on for this long, as most end sooner than a new worker could start. */
const GRACE_MS = 500;
/** Workers beyond the first leave after so long without work. */
const IDLE_MS = 60 * SECOND;

interface Task {
  job: Job;
  resolve: (result: JobResult) => void;
  queuedAt: number;
}

interface Worker {
  child: ChildProcess;
  task?: Task;
  idleTimer?: NodeJS.Timeout;
}

const CANCELLED: JobResult = { failure: { status: 499, message: 'The request was cancelled.' } };
const CRASHED: JobResult = {
  failure: { status: 500, message: 'The worker ended before it could answer. The machine may be short of memory.' },
};

/** Runs jobs in the order that they came, on up to `size` processes. */
export class WorkerPool {
  private readonly workers = new Set<Worker>();
  private readonly waiting: Task[] = [];
  private growthTimer?: NodeJS.Timeout;

  /** Workers keep their temporary files in `folder`, so that none outlives the server when a worker is killed. */
  constructor(
    private readonly size: number,
    private readonly folder: string,
  ) {}

  /** The jobs that are running or waiting. */
  get jobs(): Job[] {
    const running = [...this.workers].flatMap(({ task }) => task ?? []);
    return [...running, ...this.waiting].map(({ job }) => job);
  }

  /** The reply to a job, as JSON. */
  async run(job: Job, cancelled: AbortSignal): Promise<string> {
    if (this.waiting.length >= MOST_WAITING) throw new HttpError(503, 'Too many requests are waiting. Try again soon.');
    const result = await new Promise<JobResult>((resolve) => {
      if (cancelled.aborted) return resolve(CANCELLED);
      const task = { job, resolve, queuedAt: performance.now() };
      cancelled.addEventListener('abort', () => this.cancel(task));
      this.waiting.push(task);
      this.dispatch();
    });
    if ('failure' in result) throw new HttpError(result.failure.status, result.failure.message);
    return result.json;
  }

  async close(): Promise<void> {
    clearTimeout(this.growthTimer);
    for (const task of this.waiting.splice(0)) task.resolve(CANCELLED);
    await Promise.all([...this.workers].map((worker) => this.dismiss(worker, CANCELLED)));
  }

  private dispatch(): void {
    clearTimeout(this.growthTimer);
    while (this.waiting.length > 0) {
      const worker = [...this.workers].find(({ task }) => !task) ?? this.startIfDue(this.waiting[0]);
      if (!worker) return;
      const [task] = this.waiting.splice(0, 1);
      clearTimeout(worker.idleTimer);
      worker.task = task;
      worker.child.send(task.job);
    }
  }

  private startIfDue({ queuedAt }: Task): Worker | undefined {
    if (this.workers.size >= this.size) return undefined;
    // Each further worker takes a longer wait, so that a burst of quick jobs does not start them all.
    const delay = queuedAt + PATIENCE_MS * this.workers.size - performance.now();
    if (delay <= 0) return this.start();
    this.growthTimer = setTimeout(() => this.dispatch(), delay);
    return undefined;
  }

  private start(): Worker {
    const child = fork(path.join(__dirname, 'worker.js'), {
      env: { ...process.env, TMPDIR: this.folder, TEMP: this.folder, TMP: this.folder },
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
      serialization: 'advanced',
    });
    const worker: Worker = { child };
    child.on('message', (result: JobResult) => this.finish(worker, result));
    child.on('error', () => void this.dismiss(worker, CRASHED));
    child.on('exit', () => void this.dismiss(worker, CRASHED));
    this.workers.add(worker);
    return worker;
  }

  private finish(worker: Worker, result: JobResult): void {
    worker.task?.resolve(result);
    worker.task = undefined;
    worker.idleTimer = setTimeout(() => {
      if (this.workers.size > 1) void this.dismiss(worker, CANCELLED);
    }, IDLE_MS).unref();
    this.dispatch();
  }

  private cancel(task: Task): void {
    task.resolve(CANCELLED);
    if (this.waiting.includes(task)) this.waiting.splice(this.waiting.indexOf(task), 1);
    setTimeout(() => {
      const worker = [...this.workers].find((each) => each.task === task);
      if (worker) void this.dismiss(worker, CANCELLED);
    }, GRACE_MS).unref();
  }

  /** Ends a worker, and gives that result to the job that it had. */
  private async dismiss(worker: Worker, result: JobResult): Promise<void> {
    if (!this.workers.delete(worker)) return;
    clearTimeout(worker.idleTimer);
    worker.task?.resolve(result);
    const wasRunning = worker.child.kill('SIGKILL');
    this.dispatch();
    if (wasRunning) await new Promise((ended) => worker.child.once('exit', ended));
  }
}
