import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { LINK_KINDS } from '../../graph-schema/link-kinds';
import { Session } from '../../src/session/session';
import { scratchFile } from '../support/scratch';
import { folderOf, idAt, iso, jsonLines, read } from './reading';

async function openFiles(files, options = {}) {
  const session = await Session.open({ files, ...options });
  await session.close();
  const list = session.engine.edgeList;
  const edges = Array.from(list?.sources ?? [], (source: number, edge) => {
    const kind = list.kinds ? ` ${LINK_KINDS[list.kinds[edge]]}` : '';
    return `${list.labels[source]}>${list.labels[list.targets[edge]]} ${list.weights[edge]}${kind}`;
  });
  return { list, edges, warnings: session.warnings };
}
const openText = (content, options?, name = 'input') => openFiles([scratchFile(name, content)], options);

const gexf = (body, type = 'directed') =>
  `<?xml version="1.0"?>\n<gexf xmlns="http://gexf.net/1.3"><graph defaultedgetype="${type}">${body}</graph></gexf>`;
const GEXF = gexf(`
  <attributes class="node"><attribute id="0" title="party" type="string"><default>none</default></attribute></attributes>
  <nodes><node id="0" label="ann"><attvalues><attvalue for="0" value="R&amp;D"/></attvalues></node>
  <node id="1" label="bob"/><node id="2" label="cat"/></nodes>
  <edges><edge source="0" target="1" weight="2.0"/><edge source="1" target="2"/></edges>`);
const GRAPHML = `<graphml><key id="d0" for="node" attr.name="name"/><key id="d1" for="edge" attr.name="weight"/>
  <graph edgedefault="directed"><edge source="n0" target="n1"><data key="d1">2</data></edge><edge source="n1" target="n2"/>
  ${['ann', 'bob', 'cat'].map((name, at) => `<node id="n${at}"><data key="d0">${name}</data></node>`).join('')}</graph></graphml>`;
const NAMES = ['ann', 'bob', 'cat'];
const RECORDS = [
  { source: 'ann', target: 'bob', weight: 2 },
  { source: 'bob', target: 'cat', weight: 1 },
];

test.each([
  ['CSV', 'Source,Target,Weight\nann,bob,2\nbob,cat,1\n'],
  ['CSV with its columns in another order', 'n;to;from\n2,0;bob;ann\n1;cat;bob\n'],
  ["R's CSV", '"","V1","V2","weight"\n"1","ann","bob",2\n"2","bob","cat",1\n'],
  ['CSV with guarded handles', "source,target,weight\n'@ann,'@bob,2\n'@bob,@cat,1\n"],
  ['TSV with no header', 'ann\tbob\t2\r\nbob\tcat\t1\r\n'],
  ['spaces', 'ann  bob 2\n\nbob cat 1'],
  ['NetworkX', "ann bob {'color': 'a, b', 'weight': 2}\nbob cat {}\n"],
  ['NetworkX with commas', "ann,bob,{'color': 'a', 'weight': 2}\nbob,cat,{}\n"],
  ['SNAP', '# Directed graph\n# FromNodeId\tToNodeId\nann\tbob\t2\nbob\tcat\t1\n'],
  ['an adjacency matrix', ',ann,bob,cat\nann,0.0,2.0,0.0\nbob,0,0,1\ncat,0,0,0\n'],
  ['JSON records', jsonLines(...RECORDS)],
  ['GEXF', GEXF],
  ['gzipped GEXF', gzipSync(GEXF)],
  ['GraphML', GRAPHML],
  [
    "Graphology's JSON",
    JSON.stringify({
      attributes: {},
      nodes: NAMES.map((key) => ({ key })),
      edges: RECORDS.map(({ weight, ...ends }) => ({ ...ends, attributes: { weight } })),
    }),
  ],
  [
    "D3's JSON",
    JSON.stringify(
      {
        links: [
          { source: 0, target: 1, value: 2 },
          { source: 1, target: 2 },
        ],
        nodes: NAMES.map((id) => ({ id })),
      },
      null,
      1,
    ),
  ],
])('reads %s', async (_, content) => {
  expect(await openText(content)).toMatchObject({ edges: ['ann>bob 2', 'bob>cat 1'], warnings: [] });
});

test.each([
  ['a banner', '%%MatrixMarket matrix coordinate integer general\n% note\n3 3 2\n1 2 5\n2 3 1\n', ['1>2 5', '2>3 1']],
  ['no banner', '3 3 2\n1 2 5\n2 3 1\n', ['1>2 5', '2>3 1']],
  ['a first line that is only a self-loop', '3 3 7\n1 2 5\n2 3 1\n', ['1>2 5', '2>3 1', '3>3 7']],
])('a matrix with %s', async (_, content, edges) => {
  expect(await openText(content)).toMatchObject({ edges, warnings: [] });
});

test.each([
  ['a column of kinds', '1 2 1341100972 RT\n2 1 1341100973 MT\n', ['1>2 1 retweet', '2>1 1 mention']],
  [
    'a number after the kind',
    '1\t2\tretweet\t3\t1286901355\t#a\n2\t1\treply\t0\t1286901356\n',
    ['1>2 1 retweet', '2>1 1 reply'],
  ],
  [
    'a count for each kind',
    'source,target,weight,retweet,reply\nann,bob,3,2,1\n',
    ['ann>bob 2 retweet', 'ann>bob 1 reply'],
  ],
  ["the target's name", 'screen_name,retweet_screen_name\nann,bob\n', ['ann>bob 1 retweet']],
  ['ids beside handles', 'from_id,from_name,to_id,to_name,type\n1,ann,2,bob,quote\n', ['ann>bob 1 quote']],
  [
    "NodeXL's sheet",
    ',,Other Columns\nVertex 1,Vertex 2,Relationship\nann,bob,Replies to\ncat,cat,Tweet\nann,cat,MentionsInRetweet\n',
    ['ann>bob 1 reply', 'ann>cat 1 relayed'],
  ],
])('takes kinds from %s', async (_, content, edges) => {
  expect(await openText(content)).toMatchObject({ edges, warnings: [] });
});

test.each([
  ['user1,user2\nuser2,user3\nuser3,user1\n', 3],
  ['ann,bob\nuser1,user2\nbob,ann\n', 3],
  ['ann,bob,retweet\nbob,cat,reply\n', 2],
  ['user1,user2\nann,bob\nuser1,user2\nbob,ann\n', 2],
])('the rows of %j are %i edges', async (content, count) => {
  expect((await openText(content)).edges).toHaveLength(count);
});

test('handles match without case, and faulty rows are skipped by line', async () => {
  const { edges, warnings } = await openText(
    'source,target,weight\nann,bob,1\nAnn,,1\nbob,Ann,0\nbob,Ann,x\nbob,Ann,1\n',
  );
  expect(edges).toEqual(['Ann>bob 1', 'bob>Ann 1']);
  expect(warnings.join()).toMatch(/line 3.*no target.*line 4.*not above 0.*line 5.*not a number/);
});

test('a date waits for another to show the order of day and month', async () => {
  const rows = 'source,target,date\nann,bob,01/02/2024 10:00\n';
  const settled = await openText(`${rows}bob,ann,13/02/2024 9:5:3\n`, { inputTz: 'Europe/Paris' });
  expect(Array.from(settled.list.times.first, iso)).toEqual(['2024-02-01T09:00:00Z', '2024-02-13T08:05:03Z']);
  const unsettled = await openText(rows);
  expect(unsettled.list.times).toBeUndefined();
  expect(unsettled.warnings).toEqual([expect.stringContaining('--date-order')]);
});

test.each([
  ['GEXF', gexf('<edge source="a" target="b"/>', 'undirected')],
  ['GraphML', '<graphml><graph edgedefault="undirected"><edge source="a" target="b"/></graph></graphml>'],
  ['JSON', '{"nodes":[],"edges":[{"source":"a","target":"b"}],"options":{"type":"undirected"}}'],
  ["Gephi's table", 'Source,Target,Type\na,b,Undirected\n'],
  ['KONECT', '% sym unweighted\n1 2\n'],
  ['Matrix Market', '%%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1\n'],
])('undirected %s is reported as such', async (_, content) => {
  const { list, warnings } = await openText(content);
  expect(list.isUndirected).toBe(true);
  expect(warnings).toEqual([expect.stringContaining('undirected')]);
});

describe('telling edges from tweets', () => {
  const ids = [1, 2, 3].map((serial) => idAt('2021-03-04T17:05:06Z', serial));

  test.each([
    ['a client and a stance', 'source,target,user,text\nweb,Climate Change,ann,it is warm today @bob\n'],
    ['an addressee on some rows', 'username,to,text\nann,bob,see you there\nbob,,no plans\n'],
    ['no text', `tweet_id,user_id,retweeted_user_id\n${ids[0]},1,2\n${ids[1]},2,1\n`],
    ['only ids and labels', ids.map((id, at) => `${id},${at % 2}`).join('\n')],
  ])('a table of tweets with %s is no network', async (_, content) => {
    const { report } = await read(content).catch((error) => ({ report: { error } }));
    expect(report.edgeLists).toBeUndefined();
    expect(report.error?.name ?? 'TweetgraphError').toBe('TweetgraphError');
  });

  test.each([
    ['edges with text', 'source,target,text\nann,bob,hi there @bob\n', '--column author=source'],
    ['unknown names', 'wer,wen,weight\nann,bob,1\nbob,cat,1\n', '--column source=wer --column target=wen'],
    ['no account at both ends', '10,20\n10,30\n', 'no account is in both'],
    ['hashtags for targets', 'source,target\nann,#tea\n', 'no accounts, such as "#tea"'],
    ['a number of no known meaning', 'source,target,score\nann,bob,4\n', '--column weight=score'],
    [
      'a number for each account',
      NAMES.flatMap((name, at) => Array.from({ length: 9 }, () => `${name},bob,${at + 5}\n`)).join(''),
      '--column weight=3',
    ],
    ['a matrix that is cut off', '%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n', 'may be cut off'],
  ])('%s: edges, with a warning', async (_, content, warning) => {
    const { list, warnings } = await openText(content);
    expect(list).toBeDefined();
    expect(warnings).toEqual([expect.stringContaining(warning)]);
  });

  test("NodeXL's sheet with text is tweets, with a warning, unless --column says otherwise", async () => {
    const sheet = `Vertex 1,Vertex 2,Tweet,Imported ID\nann,bob,hi @bob,${ids[0]}\n`;
    expect(await openText(sheet)).toMatchObject({
      list: undefined,
      warnings: [expect.stringContaining('--column source="Vertex 1"')],
    });
    const columns = { source: 'Vertex 1', target: 'Vertex 2' };
    expect(await openText(sheet, { columns })).toMatchObject({ edges: ['ann>bob 1'], warnings: [] });
  });

  test('a network beside tweets is passed over in a folder, and refused by name', async () => {
    const folder = folderOf({ 'edges.csv': 'source,target\na,b\n', 'z.jsonl': jsonLines({ id: '1', text: 'hi' }) });
    expect(await openFiles([folder])).toMatchObject({
      list: undefined,
      warnings: [expect.stringContaining('edges.csv is a network')],
    });
    await expect(openFiles([`${folder}/edges.csv`, `${folder}/z.jsonl`])).rejects.toThrow('cannot be read together');
  });
});

test('files that each number their nodes are joined by label', async () => {
  const other = gexf('<node id="0" label="Cat"/><node id="1" label="dan"/><edge source="0" target="1"/>');
  const folder = folderOf({ 'a.gexf': GEXF, 'b.gexf': other, 'c.csv': 'source,target\ndan,ann\n' });
  const { edges, list } = await openFiles(['c.csv', 'b.gexf', 'a.gexf'].map((name) => `${folder}/${name}`));
  expect(edges).toEqual(['ann>bob 2', 'bob>Cat 1', 'Cat>dan 1', 'dan>ann 1']);
  expect(list.attributes.get('party')).toEqual(['R&D', 'none', 'none', null]);
});

describe('--node-table', () => {
  const EDGES = 'from,to\n1,0\n0,2\n';

  test('gives labels and attributes, and counts the nodes that it lacks', async () => {
    const nodeTable = scratchFile(
      'nodes.csv.gz',
      gzipSync('party,screen_name,id,seats\nred,ann,0,3\nblue,bob,1,\nred,zed,9,1\n'),
    );
    const { edges, list, warnings } = await openText(EDGES, { nodeTable });
    expect(edges).toEqual(['bob>ann 1', 'ann>2 1']);
    expect(Object.fromEntries(list.attributes)).toMatchObject({ party: ['blue', 'red', null], seats: [null, 3, null] });
    expect(warnings).toEqual([expect.stringContaining('no row for 1 node, such as "2"')]);
  });

  test('is refused if it names no node, or if the input is tweets', async () => {
    const nodeTable = scratchFile('nodes.csv', 'id,party\nann,red\n');
    await expect(openText(EDGES, { nodeTable })).rejects.toThrow('No column of');
    await expect(openText(jsonLines({ id: '1', text: 'hi' }), { nodeTable })).rejects.toThrow('the input is tweets');
  });
});

test.each([
  ['an entity', '<!DOCTYPE gexf [<!ENTITY a "ann">]>\n<gexf><node id="&a;"/></gexf>', /line 2.*never expanded/],
  ['XML that is cut off', GEXF.slice(0, -40), /line \d.*cut off/],
  ['deep XML', `<graphml>${'<a>'.repeat(200)}`, /nested more than 100/],
  ['a huge value', `<graphml><node id="${'a'.repeat(5_000_000)}"/></graphml>`, /larger than 4 MB/],
  ['other XML', '<?xml version="1.0"?><rss/>', /a web page or XML/],
  ['JSON that is cut off', '{"nodes":[{"key":"a"}],\n"edges":[{"source":"a","target":"b"}', /line 2.*cut off/],
  ['a matrix that is not square', '%%MatrixMarket matrix coordinate real general\n2 3 1\n1 3 1\n', /square/],
])('refuses %s', async (_, content, message) => {
  await expect(openText(content)).rejects.toThrow(message);
});

const reportCase = (name) => path.join(__dirname, 'report-cases', name);

describe('adjacency lists', () => {
  test("Gephi's gives an edge for each cell after the first", async () => {
    const { edges, warnings } = await openFiles([reportCase('gephi-adjacency-list.csv')]);
    expect(edges).toEqual([
      'arvo>brisa 1',
      'brisa>cato 1',
      'brisa>dela 1',
      'cato>arvo 1',
      'cato>brisa 1',
      'cato>dela 1',
    ]);
    expect(warnings).toEqual([]);
  });

  test.each([
    ["NetworkX's", '#prog.py\n# GMT Fri Mar  1 10:00:00 2024\n# \n1 2 3\n2 3\n', ['1>2 1', '1>3 1', '2>3 1']],
    ['numbers, most with no edge', '1 2 3 4\n2 3\n3\n4\n5\n', ['1>2 1', '1>3 1', '1>4 1', '2>3 1']],
    ['rows that a spreadsheet padded', 'ann,bob,cat\nbob,cat,\ncat,,\n', ['ann>bob 1', 'ann>cat 1', 'bob>cat 1']],
    ['under a header', 'Source,Target\nann,bob,cat\nbob,cat\n', ['ann>bob 1', 'ann>cat 1', 'bob>cat 1']],
    ['a weight on some rows is none', '1 2 3\n2 3\n3 1 2\n', ['1>2 3', '2>3 1', '3>1 2']],
    ['a topic on some rows is none', 'ann,bob,tea\nbob,cat\nann,cat,jam\n', ['ann>bob 1', 'bob>cat 1', 'ann>cat 1']],
  ])('%s', async (_, content, expected) => {
    expect((await openText(content)).edges).toEqual(expected);
  });

  test('cells that no column names are reported', async () => {
    const { warnings } = await openText('Source,Target\nAnn Lee,Bob Roe,Cat Doe\nBob Roe,Cat Doe\n');
    expect(warnings.join()).toContain('(line 2) though the cells after the last column were not read');
  });

  test('a third account on every row may be anything, so it is named in a warning', async () => {
    const { warnings } = await openText('ann,bob,cat\nbob,cat,ann\ncat,ann,bob\n');
    expect(warnings.join()).toContain('without the accounts in column 3');
  });
});

describe('kinds that are written another way', () => {
  const graphml = (name, [first, second]) => `<graphml><key id="k" for="edge" attr.name="${name}"/><graph>
    <edge source="ann" target="bob"><data key="k">${first}</data></edge>
    <edge source="bob" target="cat"><data key="k">${second}</data></edge></graph></graphml>`;

  test.each([
    ['phrases', 'source,target,how\nann,bob,Retweet of\nbob,cat,user_mention\n'],
    ['Spanish', 'source,target,tipo\nann,bob,retuit\nbob,cat,mención\n'],
    ['a flag', 'source,target,is_retweet\nann,bob,1\nbob,cat,0\n'],
    ['flags', 'source,target,retweet,reply\nann,bob,True,False\nbob,cat,False,False\n'],
    ['plural counts', 'source,target,retweets,mentions\nann,bob,1,0\nbob,cat,0,1\n'],
    ['counts that add up', 'source,target,weight,n_retweets,n_replies\nann,bob,1,1,0\nbob,cat,1,0,0\n'],
    ['an attribute of another name', graphml('Edge Label', ['retweeted_status', 'mentions'])],
    ['a flag among the attributes', graphml('is_retweet', ['true', 'false'])],
  ])('%s', async (_, content) => {
    expect((await openText(content)).edges).toEqual(['ann>bob 1 retweet', 'bob>cat 1 mention']);
  });

  test("a tweet's own counters are no links", async () => {
    const { edges } = await openText('source,target,retweet_count,reply_count\nann,bob,40,2\nbob,cat,7,0\n');
    expect(edges).toEqual(['ann>bob 1', 'bob>cat 1']);
  });

  test.each([
    'source,target,type\nann,bob,RETWEETED_BY\nbob,cat,RETWEETED_BY\n',
    'source,target,type\nann,bob,like\nbob,cat,like\ncat,ann,retweet\n',
    graphml('type', ['retweeted by', 'reply']),
  ])('one that cannot be taken is reported', async (content) => {
    expect((await openText(content)).warnings.join()).toContain('the kind of link is unknown');
  });
});

describe('GDF and GML', () => {
  test("DMI-TCAT's GDF", async () => {
    const { edges, list } = await openFiles([reportCase('tcat-mentions.gdf')]);
    expect(edges).toEqual(['arvo>brisa 2', 'brisa>cato 1', 'cato>arvo 1']);
    expect(list.attributes.get('no_tweets')).toEqual([2, 1, 1]);
    expect(list.isUndirected).toBe(false);
  });

  test('GDF with quotes, defaults and a faulty row', async () => {
    const { edges, list, warnings } = await openText(
      'nodedef> name VARCHAR,label VARCHAR(32),color VARCHAR,home town VARCHAR\r\n' +
        `a,"Lee, ""Ann""",'1,2,3',Cork\r\nb,'O'Neil, Bob',,\r\n` +
        'edgedef> node1,node2,directed BOOLEAN default false\r\na,b\r\na,b,false,9\r\n',
    );
    expect(edges).toEqual([`Lee, "Ann">O'Neil, Bob 1`]);
    expect(Object.fromEntries(list.attributes)).toEqual({ 'home town': ['Cork', null] });
    expect(list.isUndirected).toBe(true);
    expect(warnings.join()).toContain('(line 6): the row has 4 cells where 3 are expected');
  });

  test('GML', async () => {
    const { edges, list } = await openFiles([reportCase('network.gml')]);
    expect(edges).toEqual(['ann_quay>bob_ferry 1', 'cy_dock>bob_ferry 1']);
    expect(list.isUndirected).toBe(false);
  });

  test("igraph's GML, with entities, a drawing and a string over several lines", async () => {
    const { edges, list } = await openText(`Creator "igraph version 0.10"\nVersion 1\ngraph\n[
      node\n[\nid 0\nname "j&#252;rgen"\nbio "a ] #1\n\nfan"\nfollowers 12\ngraphics [ x 1.0 id 7 ]\n]
      node [ id 1 name "bob" ] # a comment [
      edge [ source 0 target 1 value 2.5 type "retweet" ]\n]`);
    expect(edges).toEqual(['jürgen>bob 2.5 retweet']);
    expect(list.attributes.get('bio')).toEqual(['a ] #1\n\nfan', null]);
    expect(list.attributes.get('followers')).toEqual([12, null]);
    expect(list.isUndirected).toBe(true);
  });

  test("a handle is shown, where NetworkX's label is an id", async () => {
    const { edges } = await openText(`graph [ node [ id 0 label "783214" screenName "ann" ]
      node [ id 1 label "6253282" screenName "" ] edge [ source 0 target 1 ] ]`);
    expect(edges).toEqual(['ann>6253282 1']);
  });

  test('GML that is cut off is refused', async () => {
    await expect(openText('graph [\nnode [ id 0 ]\nedge [ source 0')).rejects.toThrow('line 3: the GML is cut off');
  });
});

describe("GEXF's times", () => {
  const periodsOf = ({ times }) => Array.from(times.first, (first, edge) => `${iso(first)} ${iso(times.last[edge])}`);

  test('come from spells too', async () => {
    const { list } = await openFiles([reportCase('spells.gexf')]);
    expect(periodsOf(list)).toEqual(Array(2).fill('2024-03-01T00:00:00Z 2024-03-02T00:00:00Z'));
  });

  test('run from the earliest to the latest', async () => {
    const { list } = await openText(
      gexf(`<edges><edge source="a" target="b"><spells><spell timestamp="2024-03-09"/><spell timestamp="2024-03-01"/></spells></edge>
        <edge source="b" target="a" intervals="&lt;[2024-03-01, 2024-03-02]; [2024-03-05, 2024-03-09]&gt;"/></edges>`),
    );
    expect(periodsOf(list)).toEqual(Array(2).fill('2024-03-01T00:00:00Z 2024-03-09T00:00:00Z'));
  });

  test("are in the graph's zone", async () => {
    const { list, warnings } = await openFiles([reportCase('time-zone.gexf')]);
    expect(periodsOf(list)).toEqual(['2024-03-02T04:00:00Z 2024-03-02T05:00:00Z']);
    expect(warnings).toEqual([]);
  });
});

test("a nested GraphML graph's edgedefault is its own", async () => {
  const { list, edges } = await openFiles([reportCase('nested.graphml')]);
  expect(edges).toEqual(['a>b 1', 'a>c 1']);
  expect(list.isUndirected).toBe(false);
});

test.each(['from,to\n', 'weight;Vertex 1;Vertex 2\n', 'author,mentioned_user,count'])(
  'the header %j alone is an empty network',
  async (content) => {
    expect((await openText(content)).list.sources).toHaveLength(0);
  },
);

test.each(['hi @bob #a #b', 'hi from me to you'])(
  'a tweet that reads "%s" is no header of an edge list',
  async (text) => {
    const { tweets } = await read(`id,screen_name,created_at,text\n901,ann,2020-01-01T00:00:00Z,${text}\n`);
    expect(tweets.map((tweet) => tweet.text)).toEqual([text]);
  },
);
