import { setTimeout as sleep } from 'node:timers/promises';
import { scratchFile } from '../support/scratch';
import { accountOf, range, start, storedIds, until, untilStored } from './running';
import { AT_FIRST, SERVICES } from './stand-ins/services';

const LATER = range(450, 560);

test.each(Object.keys(SERVICES))(
  '%s: nothing is lost or doubled through empty and torn pages, a rate limit, 5xx, a kill and a restart',
  async (name) => {
    const { idOf, mostRepeated = 0 } = SERVICES[name];
    const service = await SERVICES[name].start();
    const db = scratchFile('live.duckdb');
    const collect = () => start(['collect', ...service.flags, '--db', db, '--json'], { env: service.env });

    const killed = collect();
    await until(service.hasStalled);
    // The kill may come before, during or after the flush of the latest pages.
    await until(async () => (await storedIds(db)).length > 0 || sleep(250));
    await killed.stop('SIGKILL');
    if (service.hasHeededLimit) expect(service.hasHeededLimit()).toBe(true);
    const survivors = (await storedIds(db)).length;

    service.publish(LATER);
    const expected = [...AT_FIRST, ...LATER].map(idOf).sort();
    const restarted = collect();
    await untilStored(db, expected.length);
    const account = accountOf(await (service.endsByItself ? restarted.ended : restarted.stop()));

    expect(await storedIds(db)).toEqual(expected);
    expect(account).toMatchObject({ kept: expected.length - survivors, filtered: 0, skipped: 0, warnings: [] });
    expect(account.duplicates).toBeLessThanOrEqual(mostRepeated);
  },
);
