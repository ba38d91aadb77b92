import { TweetgraphError } from '../../model/errors';
import { grouped } from '../../model/text/wording';
import type { QuestionContext } from '../../scope/context';
import type { Findings } from './findings';
import { findCoordination } from './findings';
import type { CoordinationOptions } from './options';
import { COORDINATION_OPTIONS } from './options';

/** In more tweets than this, the search would add seconds to a page that may not need it. */
const MOST_TWEETS_UNASKED = 250_000;

/** With none of its options given, a page looks for coordinated retweets only where that is quick, and has no tab if it finds none. */
export async function findForPage(
  context: QuestionContext,
  options: CoordinationOptions,
): Promise<Findings | undefined> {
  const isAsked = Object.keys(COORDINATION_OPTIONS).some(
    (name) => options[name as keyof CoordinationOptions] !== undefined,
  );
  if (isAsked) return findCoordination(context, options);
  if ((await context.count()) > MOST_TWEETS_UNASKED) {
    context.warn(
      `Coordination is not looked for in over ${grouped(MOST_TWEETS_UNASKED)} tweets. For its tab, add --by retweet.`,
    );
    return undefined;
  }
  const quiet = context.withOwnWarnings();
  try {
    const findings = await findCoordination(quiet, {});
    if (findings.pairs.length === 0) return undefined;
    for (const warning of quiet.warnings) context.warn(warning);
    return findings;
  } catch (error) {
    // The tweets have no times, say, and so there is nothing to show.
    if (error instanceof TweetgraphError) return undefined;
    throw error;
  }
}
