import path from 'node:path';
import { simulatedGames, simulatedTweets } from '../simulate/generate';
import { styled, terminalOf } from '../output/terminal';
import { writeFile } from '../output/write-file';
import { gamesBuzz } from '../questions/games/buzz';
import { hashtagsTop } from '../questions/hashtags/top';
import { mentionsCommunities } from '../questions/mentions/communities';
import { mentionsTop } from '../questions/mentions/top';
import type { Question } from '../questions/question';
import { ask } from '../questions/question';
import type { Session } from '../session/session';
import { createTemporaryFolder, removeTemporary } from '../model/temporary-files';
import { counted } from '../model/text/wording';
import { writeView } from '../output/page/write-view';
import { withoutControls } from '../output/inert';
import { printResult } from './print-result';
import { reportOn } from './report';
import { MOST_TWEETS_IN_MEMORY_FOR_PAGE } from './show-page';
import { withSession } from './with-session';

const SIMULATION = { tweets: 6000 };
const ROWS = 5;
const TITLE = 'A simulated football league';

const say = (text: string): boolean => process.stdout.write(`${text}\n`);

async function show<Row>(
  session: Session,
  heading: string,
  command: string,
  question: Question<object, Row>,
): Promise<void> {
  const terminal = terminalOf(process.stdout);
  say(`\n${styled(terminal, 'bold', heading)}  ${styled(terminal, 'dim', `(tweetgraph ${command} FILES)`)}\n`);
  const answer = await ask(question, await session.contextFor({}), { limit: ROWS });
  await printResult({ ...answer, columns: question.columns({}) }, {});
}

/** Prints the headline rankings of a simulated collection, and writes its page and its report. */
export async function runDemo(page: string, report: string, version: string): Promise<void> {
  const folder = createTemporaryFolder();
  const files = [path.join(folder, 'simulated.jsonl'), path.join(folder, 'games.json')];
  await writeFile(files[0], simulatedTweets(SIMULATION));
  await writeFile(files[1], [simulatedGames(SIMULATION)]);
  say(`${counted(SIMULATION.tweets, 'simulated tweet')} about a fictional league. Every account and club is invented.`);
  await withSession(
    { files },
    async (session) => {
      await show(session, 'Most mentioned', 'mentions top', mentionsTop);
      await show(session, 'Communities', 'mentions communities', mentionsCommunities);
      await show(session, 'Hashtags', 'hashtags top', hashtagsTop);
      await show(session, 'Busiest games', 'games buzz', gamesBuzz);
      await writeView(await session.contextFor({}), page, { title: TITLE });
      const source = `tweetgraph generate --tweets ${SIMULATION.tweets}`;
      await reportOn(session, { files, title: TITLE, source, output: report }, version);
    },
    MOST_TWEETS_IN_MEMORY_FOR_PAGE,
  );
  removeTemporary(folder);
  say(`\nThe findings, figures and methods are in this report:\n${withoutControls(path.resolve(report))}`);
  say('\nThe networks and charts are in this page:');
}
