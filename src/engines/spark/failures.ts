import { status } from '@grpc/grpc-js';
import { TweetgraphError } from '../../model/errors';
import { UnreadableFile } from '../lake/backend';
import type { SparkAddress } from './address';
import { TOKEN_VARIABLE } from './address';

/** A failure that the server or the network reported. */
interface CallFailure {
  code: status;
  details: string;
}

export const isCallFailure = (error: unknown): error is CallFailure =>
  typeof error === 'object' && error !== null && 'code' in error && 'details' in error;

/** Spark's own words, without the statement or the Java stack trace that may follow them. */
export const reasonOf = ({ details }: CallFailure): string =>
  details.split(/\n\s+at |\nDriver stacktrace|\n== SQL/)[0].trim();

function unreachable({ server, usesTls }: SparkAddress, { details }: CallFailure): string {
  if (/certificate/i.test(details)) {
    // Where gRPC's own variable is set, Node's is not read.
    const variable = process.env.GRPC_DEFAULT_SSL_ROOTS_FILE_PATH
      ? 'GRPC_DEFAULT_SSL_ROOTS_FILE_PATH'
      : 'NODE_EXTRA_CA_CERTS';
    return `The certificate of Spark at ${server} is not trusted, or is for another name. To trust your own authority, name its PEM file in ${variable}.`;
  }
  const tls = usesTls ? 'If it has no TLS, drop ;use_ssl=true.' : 'If it needs TLS, end the URL in /;use_ssl=true.';
  return `Cannot reach Spark at ${server}. Check that its Connect server is running there. ${tls}`;
}

/** Words a failure to start a session. */
export function connectionError(address: SparkAddress, error: unknown): unknown {
  if (!isCallFailure(error)) return error;
  const { server } = address;
  const messages: Partial<Record<status, string>> = {
    [status.UNAVAILABLE]: unreachable(address, error),
    [status.DEADLINE_EXCEEDED]: `Spark at ${server} did not answer. Check the address, or allow longer with --wait SECONDS.`,
    [status.UNAUTHENTICATED]: `Spark at ${server} wants a token, or another one. Set ${TOKEN_VARIABLE}.`,
    [status.PERMISSION_DENIED]: `Spark at ${server} refused this user. Check ${TOKEN_VARIABLE}.`,
    [status.UNIMPLEMENTED]: `${server} is not a Spark Connect server. Those usually have the port 15002.`,
  };
  const message = messages[error.code] ?? `Spark at ${server} did not start a session. ${reasonOf(error)}`;
  return new TweetgraphError(message, { cause: error });
}

export const unseenFolder = (server: string, folder: string): string =>
  `Spark at ${server} does not find the lake's files in ${folder}. The server and every worker must see the same ` +
  'folder as this machine. If they know it by another name, give that with --spark-path.';

/** A failure on the cluster that is not recognised. */
export class JobFailure extends TweetgraphError {}

const UNSEEN = /PATH_NOT_FOUND|FILE_NOT_EXIST|FileNotFoundException|No FileSystem for scheme/;
const UNREADABLE = /FAILED_READ_FILE|CANNOT_READ_FILE|Parquet/;
const SESSION_LOST = /INVALID_HANDLE\.SESSION|TABLE_OR_VIEW_NOT_FOUND\] The table or view `store_/;

/** Words a failure of some work. `folder` is the cluster's name for the lake. */
export function jobError({ server }: SparkAddress, folder: string, error: unknown): unknown {
  if (!isCallFailure(error)) return error;
  const worded = (message: string): TweetgraphError => new TweetgraphError(message, { cause: error });
  if (error.code === status.UNAVAILABLE || error.code === status.CANCELLED || SESSION_LOST.test(error.details)) {
    return worded(
      `Lost the session with Spark at ${server}. The lake is intact. Run the command again when it is back.`,
    );
  }
  if (/CHECKPOINT_RDD_BLOCK_ID_NOT_FOUND|Checkpoint block/.test(error.details))
    return worded(
      `Spark at ${server} lost workers that held a part of the work. The lake is intact. Run the command again.`,
    );
  if (UNSEEN.test(error.details)) return worded(unseenFolder(server, folder));
  if (error.details.includes('spark.driver.maxResultSize')) {
    return worded(
      'The answer is larger than Spark may send. Narrow it, as with --since and --until, or have ' +
        'spark.driver.maxResultSize raised on the server.',
    );
  }
  const Failure = UNREADABLE.test(error.details) ? UnreadableFile : JobFailure;
  return new Failure(`The job failed on Spark at ${server}. The lake is intact. ${reasonOf(error)}`, { cause: error });
}
