import { Intake } from '../../src/collect/intake';
import { toBatch } from '../../src/ingest/counting/to-batch';
import {
  account,
  by,
  deletion,
  frameOf,
  identity,
  mentionOf,
  post,
  update,
  uriOf,
} from '../collect/stand-ins/jetstream';
import { describeEachEngine } from './each-engine';

const profile = { did: 'did:plc:leaver', handle: 'leaver.example.com', displayName: 'Leaver', followersCount: 5 };
const RECORDS = [
  ...[
    post(0, 'edited', 'the longest version #one #two', { facets: [mentionOf('leaver')] }),
    update(1, 'edited', 'a second version #three'),
    update(1.001, 'edited', 'last #four'),
    post(2, 'deleted', 'first'),
    update(3, 'deleted', 'second'),
    deletion(4, 'deleted'),
    by('leaver', post(5, 'a', 'gone #five')),
    by('leaver', update(6, 'b', 'gone too')),
    by('leaver', account(7, 'deleted')),
    // Its DID starts with the deleted one's.
    by('leaver2', post(8, 'a', 'stays', { facets: [mentionOf('leaver')] })),
    identity(9, 'did:plc:fan', 'old.example.com'),
    identity(20, 'did:plc:fan', 'new.example.com'),
  ].map((event, seq) => frameOf(event, seq, 2)),
  { profiles: [profile, { did: 'did:plc:fan', handle: 'between.example.com' }], retrievedAt: '2025-03-01T15:00:15Z' },
];

async function* batchesOf(records) {
  const intake = new Intake('events', {});
  for (const record of records) yield toBatch(intake.read(JSON.stringify(record)), 0);
}

describeEachEngine((withEngine) => {
  test.each([
    ['at once', [RECORDS]],
    ['one by one', RECORDS.map((record) => [record])],
    ['backwards', RECORDS.toReversed().map((record) => [record])],
  ])("Bluesky's updates, deleted accounts and handles, stored %s", (_order, imports) =>
    withEngine(async (engine) => {
      for (const records of imports) await engine.store(batchesOf(records));

      expect(await engine.traverse({ where: [], by: ['id', 'text'], order: ['id'] })).toEqual([
        { id: uriOf('edited'), text: 'last #four' },
        { id: 'at://did:plc:leaver2/app.bsky.feed.post/a', text: 'stays' },
      ]);
      expect(await engine.traverse({ where: [], by: ['hashtag'] })).toEqual([{ hashtag: 'four' }]);
      const dumped = [];
      for await (const batch of engine.dump()) dumped.push(batch);
      expect(JSON.stringify(dumped)).not.toMatch(/gone|Leaver|version/);
      expect((await engine.usersOf(['did:plc:fan'])).get('did:plc:fan').label).toBe('new.example.com');
    }),
  );
});
