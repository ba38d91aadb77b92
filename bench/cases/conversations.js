const fs = require('node:fs');
const { measure, tweetgraph } = require('../measure');
const { QUESTIONS } = require('../peers/bare-conversations');
const { assertSameRows } = require('../report');

const SHARE = { replies: 0.2, retweets: 0.35, quotes: 0.05, withLink: 0.25 };
const START = Date.UTC(2020, 0, 1);

/** A CSV of simulated tweets that answer and share earlier ones and link to pages, a few far more often than the rest. */
function writeConversations(file, tweets) {
  let state = 1;
  const random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const skewed = (choices) => Math.floor(choices * random() ** 3);
  const idOf = (number) => String(10 ** 12 + number);
  const lines = ['id_str,screen_name,created_at,text,in_reply_to_status_id,retweeted_status_id,quoted_status_id'];
  for (let number = 0; number < tweets; number++) {
    const draw = number === 0 ? 1 : random();
    const isReply = draw < SHARE.replies;
    const isRetweet = !isReply && draw < SHARE.replies + SHARE.retweets;
    const isQuote = !isReply && !isRetweet && draw < SHARE.replies + SHARE.retweets + SHARE.quotes;
    const page = skewed(tweets / 10);
    const link = random() < SHARE.withLink ? ` https://site${page % 5000}.example/story/${page}` : '';
    const cells = [
      idOf(number),
      `user${skewed(tweets / 5)}`,
      new Date(START + number * 1000).toISOString(),
      `Simulated tweet ${number}${link}`,
      isReply ? idOf(number - 1 - skewed(Math.min(number, 2000))) : '',
      isRetweet ? idOf(skewed(number)) : '',
      isQuote ? idOf(skewed(number)) : '',
    ];
    lines.push(cells.join(','));
  }
  fs.writeFileSync(file, `${lines.join('\n')}\n`);
}

module.exports = (data, report) => {
  const file = data.output('conversations.csv');
  const store = data.output('conversations.duckdb');
  writeConversations(file, Math.round(1_000_000 * data.scale));
  measure(tweetgraph('import', file, '--db', store));
  for (const question of Object.keys(QUESTIONS)) {
    const [ours, theirs] = report.race(
      tweetgraph(...question.split(' '), '--db', store, '--json'),
      data.script('bare-conversations.js', store, question),
    );
    assertSameRows(question, ours, theirs);
    report.row(`\`${question}\``, 'hand-written SQL', ours, theirs);
  }
};
