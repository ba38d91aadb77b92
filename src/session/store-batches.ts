import type { Engine } from '../engines/engine';
import type { Disagreement } from '../model/records/merge-attributes';
import type { Batch } from '../model/records/records';
import { counted } from '../model/text/wording';
import type { InputReport } from '../ingest/reading';

/** Accounts for which several values of one attribute were stated. */
async function disagreementOfAccounts(engine: Engine): Promise<string[]> {
  const stated = await engine.accountAttributes();
  const others = stated.filter(
    ({ user, name }, place) => user === stated[place - 1]?.user && name === stated[place - 1].name,
  );
  if (others.length === 0) return [];
  const accounts = counted(new Set(others.map(({ user }) => user)).size, 'account');
  const { user, name } = others[0];
  const values = stated.filter((one) => one.user === user && one.name === name).map(({ value }) => `"${value}"`);
  return [
    `The rows of ${accounts} disagree: ${user} has ${values.join(' and ')} for ${name}. The value that sorts first is ` +
      'used. To correct a table that is in a store, import into a new store.',
  ];
}

/** Stores what was read, and warns of records that disagree in an attribute. `kept` is what `Engine.store` gives. */
export async function storeBatches(
  engine: Engine,
  batches: AsyncIterable<Batch>,
  reports: readonly InputReport[],
): Promise<{ kept: number[]; warnings: string[] }> {
  const found: Disagreement[] = [];
  const kept = await engine.store(batches, (disagreement) => found.push(disagreement));
  const warnings = found.map(
    ({ tweets, names }) =>
      `The records of ${counted(tweets, 'tweet')} disagree in ${names.join(', ')}. Each keeps the values of its fullest record or, among equals, of one that is chosen the same way every time.`,
  );
  if (reports.some(({ accounts }) => accounts)) warnings.push(...(await disagreementOfAccounts(engine)));
  return { kept, warnings };
}
