import { StoreBusy } from '../../engines/store-options';
import { messageOf, TweetgraphError } from '../../model/errors';

/** A request that cannot be answered, with the status to say so. */
export class HttpError extends TweetgraphError {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export interface Failure {
  status: number;
  message: string;
}

/** What the command line would print for an error, and the status that goes with it. */
export function failureOf(error: unknown): Failure {
  if (error instanceof HttpError) return { status: error.status, message: error.message };
  if (error instanceof StoreBusy) return { status: 503, message: error.message };
  if (error instanceof TweetgraphError) return { status: 400, message: error.message };
  if (process.env.TWEETGRAPH_DEBUG) console.error(error);
  return {
    status: 500,
    message: `${messageOf(error)}\nThis is a fault in tweetgraph. Set TWEETGRAPH_DEBUG=1 to see where it arose.`,
  };
}
