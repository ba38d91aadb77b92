const fs = require('node:fs');
const { simulate } = require('./worlds');

/** About 130,000 retweets. A larger file is several such crowds, each with its own accounts, in the same week. */
const CROWD = { accounts: 20_000, sources: 80, tweets: 8000, viralShare: 0.002 };
const FIRST_SECOND = Date.UTC(2024, 0, 1) / 1000;
const FIRST_ID = 1_000_000_000;
const IDS_PER_CROWD = 1_000_000;

/** Writes simulated retweets in the CSV layout of the Coordination Network Toolkit, which tweetgraph reads too. */
function writeRetweets(file, count) {
  const descriptor = fs.openSync(file, 'w');
  fs.writeSync(descriptor, 'message_id,user_id,username,repost_id,reply_id,message,timestamp,urls\n');
  let written = 0;
  for (let crowd = 0; written < count; crowd++) {
    const firstId = FIRST_ID + crowd * IDS_PER_CROWD;
    // The planted retweets come last, so a crowd that must be cut keeps its end.
    const retweets = simulate(CROWD, crowd + 1, true).retweets.slice(written - count);
    const lines = retweets.map(({ account, tweet, source, time }, place) => {
      const id = 5 * FIRST_ID + 7 * (written + place);
      const user = firstId + account;
      const text = `RT @club${crowd}_${source}: Simulated tweet ${tweet}`;
      return `${id},${user},fan${user},${firstId + tweet},,${text},${FIRST_SECOND + time / 1000},\n`;
    });
    fs.writeSync(descriptor, lines.join(''));
    written += lines.length;
  }
  fs.closeSync(descriptor);
}

module.exports = { writeRetweets };
