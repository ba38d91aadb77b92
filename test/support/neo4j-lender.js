// Jest's global set-up. Community edition has one database, so one server is lent to one suite at a time: a suite
// connects, is told the server's address when its turn comes, and hangs up when it is done. None starts until asked for.
const { once } = require('node:events');
const net = require('node:net');

/** Tests are short, so the quick compiler alone serves them best. */
const QUICK_START = { javaOptions: ['-XX:TieredStopAtLevel=1'] };

module.exports = async () => {
  let starting;
  let turn = Promise.resolve();
  const lender = net.createServer((suite) => {
    const returned = new Promise((resolve) => suite.on('close', resolve));
    suite.on('error', () => undefined).resume();
    turn = turn.then(async () => {
      starting ??= require('../../scripts/neo4j/server').startServer(QUICK_START);
      const { url, env, failure } = await starting.catch((error) => ({ failure: error.message }));
      suite.write(`${JSON.stringify({ url, env, failure })}\n`);
      await returned;
    });
  });
  await once(lender.listen(0, '127.0.0.1').unref(), 'listening');
  process.env.TWEETGRAPH_TEST_LENDER = String(lender.address().port);
  globalThis.stopLendingNeo4j = async () => {
    lender.close();
    await (await starting?.catch(() => undefined))?.stop();
  };
};
