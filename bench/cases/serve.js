const assert = require('node:assert');
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { createInterface } = require('node:readline');
const { tweetgraph } = require('../measure');

const AT_ONCE = 50;
/** Ranks in `mentions top` of the accounts that are searched for and expanded: the largest hub, and ever smaller ones. */
const RANKS = [0, 10, 100, 1000, 3000, 5000, 7000, 9000, 9999];

async function timed(work) {
  const start = performance.now();
  const reply = await work();
  return { reply, seconds: (performance.now() - start) / 1000 };
}

function medianOf(results) {
  const seconds = results.map((result) => result.seconds).sort((a, b) => a - b);
  return { seconds: seconds[seconds.length >> 1], runs: seconds.length };
}

async function measureServer(url, report, command) {
  const ask = async (path, body) => {
    const headers = { authorization: `Bearer ${url.searchParams.get('token')}` };
    const request = body ? { method: 'POST', headers, body: JSON.stringify(body) } : { headers };
    const response = await fetch(new URL(path, url), request);
    const reply = await response.json();
    assert.equal(response.status, 200, reply.error);
    return reply;
  };
  const row = (work, result) => report.row(work, '`mentions top`', result, command);

  // As the page does when it opens.
  const overview = await timed(() => ask('/page/overview', {}));
  row('The overview, once', overview);
  row('The index of names, once', await timed(() => ask('/page/search', { query: '' })));

  const drawn = overview.reply.data.networks[0].nodes.map(({ key }) => key);
  const { rows: ranking } = await ask('/api/mentions/top?limit=10000');
  const searches = [];
  const expansions = [];
  const details = [];
  for (const { user } of RANKS.flatMap((rank) => ranking[rank] ?? [])) {
    const search = await timed(() => ask('/page/search', { query: `@${user}` }));
    const [{ key, label }] = search.reply;
    const expansion = await timed(() => ask('/page/expand', { network: 'mentions', key, label, drawn, joined: [] }));
    assert(label === user && expansion.reply.edges.length > 0, `${user} was not found with its neighbours.`);
    searches.push(search);
    expansions.push(expansion);
    const { nodes, edges } = expansion.reply;
    const keysAt = (end) => edges.map((edge) => nodes[edge[end]].key);
    const request = { network: 'mentions', sources: keysAt('source'), targets: keysAt('target') };
    details.push(await timed(() => ask('/page/edges', request)));
  }
  row('A search', medianOf(searches));
  row('An expansion', medianOf(expansions));
  row('Its times, kinds, sentiment and teams, fetched once it is drawn', medianOf(details));

  const paths = Array.from({ length: AT_ONCE }, (_unset, i) => `/api/mentions/top?limit=${1 + (i % 10)}`);
  const burst = await timed(() => Promise.all(paths.map((path) => ask(path))));
  const { rows } = JSON.parse(command.stdout);
  burst.reply.forEach((reply, i) => assert.deepStrictEqual(reply.rows, rows.slice(0, 1 + (i % 10))));
  row(`${AT_ONCE} requests for \`mentions top\` at once, all answered`, burst);
}

module.exports = async (data, report) => {
  const { store } = data.stored(1_000_000);
  const [command] = report.race(tweetgraph('mentions', 'top', '--db', store, '--json'));
  const [node, ...args] = tweetgraph('serve', '--db', store, '--no-open');
  const server = spawn(node, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(server, 'exit');
  try {
    const [url] = await Promise.race([once(createInterface(server.stdout), 'line'), ended]);
    await measureServer(new URL(url), report, command);
  } finally {
    server.kill('SIGINT');
    await ended;
  }
};
