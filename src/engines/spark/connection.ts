import { randomUUID } from 'node:crypto';
import { Client, credentials, Metadata } from '@grpc/grpc-js';
import type { RecordBatch } from 'apache-arrow';
import { MINUTE, SECOND } from '../../model/time/units';
import type { SparkOptions } from '../store-options';
import type { SparkAddress } from './address';
import { batchesIn } from './arrow-rows';
import type { KeptRows, Plan, PlanResponse, Relation } from './protocol';
import { method } from './protocol';

/** What our SQL assumes, whatever the cluster's own settings are. They apply to our session alone. */
const SETTINGS = {
  'spark.sql.session.timeZone': 'UTC',
  'spark.sql.caseSensitive': 'false',
  'spark.sql.ansi.enabled': 'true',
  'spark.sql.ansi.doubleQuotedIdentifiers': 'true',
  'spark.sql.ansi.enforceReservedKeywords': 'false',
  'spark.sql.groupByOrdinal': 'true',
  'spark.sql.orderByOrdinal': 'true',
  'spark.sql.parser.escapedStringLiterals': 'false',
  // Otherwise ${NAME} in a text is replaced by one of the cluster's settings.
  'spark.sql.variable.substitute': 'false',
  // A file that cannot be read must be an error, and never a smaller answer.
  'spark.sql.files.ignoreMissingFiles': 'false',
  'spark.sql.files.ignoreCorruptFiles': 'false',
  'spark.sql.parquet.outputTimestampType': 'TIMESTAMP_MICROS',
  // Dates before 1582 are of the same calendar as in DuckDB.
  'spark.sql.parquet.datetimeRebaseModeInRead': 'CORRECTED',
  'spark.sql.parquet.datetimeRebaseModeInWrite': 'CORRECTED',
  // With a higher limit than this Spark sorts on disk. Otherwise it takes memory for the whole limit at once.
  'spark.sql.execution.topKSortFallbackThreshold': '100000',
  // With this on, Spark fails to plan the merge's unions of kept tables, with "key not found".
  'spark.sql.constraintPropagation.enabled': 'false',
  // A query reads the lake's tables, and no other file.
  'spark.sql.runSQLOnFiles': 'false',
};

const CHANNEL_OPTIONS = {
  'grpc.max_receive_message_length': -1,
  // This notices a server that has vanished without a word. Spark hangs up on a client that pings more often.
  'grpc.keepalive_time_ms': 6 * MINUTE,
};

/** Two workers hold each row that is kept, so that either may be lost. */
const TWO_COPIES = { useDisk: true, useMemory: true, replication: 2 };

const FAREWELL_TIMEOUT_MS = 10 * SECOND;

type TaskListener = SparkOptions['onTasks'];

/** One session on a Spark Connect server. Its failures are gRPC's own. */
export class SparkConnection {
  private static readonly opened = new Set<SparkConnection>();
  private closing?: Promise<void>;
  private readonly client: Client;
  private readonly metadata = new Metadata();
  private readonly session: object;

  private constructor(
    { server, usesTls, user, headers }: SparkAddress,
    private readonly onTasks?: TaskListener,
  ) {
    const security = usesTls ? credentials.createSsl() : credentials.createInsecure();
    this.client = new Client(`dns:${server}`, security, CHANNEL_OPTIONS);
    for (const [name, value] of Object.entries(headers)) this.metadata.set(name, value);
    this.session = { sessionId: randomUUID(), userContext: { userId: user } };
  }

  static async open(address: SparkAddress, timeoutMs: number, onTasks?: TaskListener): Promise<SparkConnection> {
    const connection = new SparkConnection(address, onTasks);
    const pairs = Object.entries(SETTINGS).map(([key, value]) => ({ key, value }));
    try {
      await connection.call('Config', { operation: { set: { pairs } } }, timeoutMs);
    } catch (error) {
      connection.client.close();
      throw error;
    }
    SparkConnection.opened.add(connection);
    return connection;
  }

  /** For a program that is about to end. */
  static async closeAll(): Promise<void> {
    await Promise.all(Array.from(SparkConnection.opened, (connection) => connection.close()));
  }

  /** Runs a plan, and gives its rows a batch at a time. Leaving early cancels the job. */
  async *execute(plan: Plan): AsyncGenerator<RecordBatch> {
    for await (const { arrowBatch } of this.responses(plan)) if (arrowBatch) yield* batchesIn(arrowBatch.data);
  }

  /** Runs a plan whose rows are not wanted. */
  async run(plan: Plan): Promise<void> {
    const responses = this.responses(plan);
    while (!(await responses.next()).done);
  }

  /**
   * Has the cluster work out some rows and keep them. This is a checkpoint and not a cache, since a cached table carries
   * its whole plan into each plan that reads it, and the merge's plans would grow beyond what Spark can handle.
   */
  async keep(relation: Relation): Promise<KeptRows> {
    const checkpointCommand = { relation, local: true, eager: true, storageLevel: TWO_COPIES };
    let kept: KeptRows | undefined;
    for await (const response of this.responses({ command: { checkpointCommand } }))
      kept ??= response.checkpointCommandResult?.relation;
    return kept!;
  }

  /** Ends the session, which cancels its jobs and frees the tables that it keeps. */
  close(): Promise<void> {
    this.closing ??= this.call('ReleaseSession', {}, FAREWELL_TIMEOUT_MS)
      // A server that cannot be told ends an idle session by itself.
      .catch(() => undefined)
      .then(() => {
        this.client.close();
        SparkConnection.opened.delete(this);
      });
    return this.closing;
  }

  private async *responses(plan: Plan): AsyncGenerator<PlanResponse> {
    const operationId = randomUUID();
    const request = { ...this.session, plan, operationId };
    const call = this.client.makeServerStreamRequest(...method<PlanResponse>('ExecutePlan'), request, this.metadata);
    // Cancelling is itself reported as an error, when nobody reads any more.
    call.on('error', () => undefined);
    let hasEnded = false;
    call.on('status', () => {
      hasEnded = true;
    });
    try {
      for await (const response of call as AsyncIterable<PlanResponse>) {
        if (response.executionProgress) this.report(response.executionProgress.stages);
        yield response;
      }
    } finally {
      // The server does not take a cancelled call for a cancelled job.
      const interruption = { interruptType: 'INTERRUPT_TYPE_OPERATION_ID', operationId };
      if (!hasEnded && !this.closing)
        await this.call('Interrupt', interruption, FAREWELL_TIMEOUT_MS).catch(() => undefined);
      call.cancel();
    }
  }

  private report(stages: NonNullable<PlanResponse['executionProgress']>['stages']): void {
    const done = stages.reduce((sum, stage) => sum + stage.numCompletedTasks, 0);
    const planned = stages.reduce((sum, stage) => sum + stage.numTasks, 0);
    if (planned > 0) this.onTasks?.(done, planned);
  }

  private call(name: string, fields: object, timeoutMs: number): Promise<void> {
    const request = { ...this.session, ...fields };
    const options = { deadline: Date.now() + timeoutMs };
    return new Promise((resolve, reject) => {
      this.client.makeUnaryRequest(...method(name), request, this.metadata, options, (error) =>
        error ? reject(error) : resolve(),
      );
    });
  }
}
