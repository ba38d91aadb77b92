import type { QuestionContext } from '../../../scope/context';
import type { Several } from '../../../model/options';
import { listOf } from '../../../model/options';
import { foldHandle, foldHashtag } from '../../../model/text/fold';

/** Shares out `--ignore` among the networks: `@name` is an account, `#name` a hashtag, and a bare name either. */
export async function ignoredNames(
  context: QuestionContext,
  typed: Several | undefined,
): Promise<{ accounts: string[]; others: string[] }> {
  const accounts: string[] = [];
  const { teams, games } = await context.schedule();
  const fixtures = [...teams.map(({ name }) => name), ...games.map(({ id }) => id)].map(foldHashtag);
  for (const name of listOf(typed).filter((each) => !each.startsWith('#'))) {
    const isAccount = name.startsWith('@') || (await context.engine.labelsOf([`@${foldHandle(name)}`, name])).size > 0;
    const isOther = async (): Promise<boolean> =>
      fixtures.includes(foldHashtag(name)) ||
      (await context.count([{ field: 'hashtag', is: 'in', values: [foldHashtag(name)] }])) > 0;
    // A name that matches nothing goes with the accounts, whose search warns of it and suggests another.
    if (isAccount || !(await isOther())) accounts.push(name);
  }
  return { accounts, others: listOf(typed).filter((name) => !name.startsWith('@')) };
}
