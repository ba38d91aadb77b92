import { counted, eitherOf, grouped } from '../../../model/text/wording';
import { SECOND } from '../../../model/time/units';
import type { Condition } from '../../../model/traversal';
import { CAUTION, settingsOf } from '../../../networks/coordination/options';
import type { CoordinatedGroupRow } from '../../../questions/coordination/groups';
import type { Block, Finding, Section } from '../document';
import { paragraph } from '../document';
import { LIMITS, tooMany } from '../limits';
import type { Overview } from '../overview';
import type { Asked, ReportContext } from '../report-context';
import { tableOf } from '../table';

const GROUPS_LISTED = 10;
/** With fewer tweets of a kind, a test of them says nothing. */
const FEWEST_TWEETS = 100;

interface Behaviour {
  by: 'retweet' | 'text';
  did: string;
  things: string;
  /** The tweets that it is looked for in. */
  where: Condition[];
}

const BEHAVIOURS: Behaviour[] = [
  {
    by: 'retweet',
    did: 'retweeted the same tweets',
    things: 'retweets',
    where: [{ field: 'isRetweet', is: 'in', values: [true] }],
  },
  {
    by: 'text',
    did: 'posted the same texts',
    things: 'texts',
    where: [
      { field: 'isRetweet', is: 'in', values: [false] },
      { field: 'text', is: 'present' },
    ],
  },
];

const { window, minShared, alpha } = settingsOf({});
const TOGETHER = `within ${window / SECOND} seconds of each other`;

async function groupsBy(
  report: ReportContext,
  { by, things, where }: Behaviour,
  tweets: number,
): Promise<Asked<CoordinatedGroupRow> | undefined> {
  const testable = await report.context.count([
    ...where,
    { field: 'author', is: 'present' },
    { field: 'createdAt', is: 'present' },
  ]);
  if (testable < FEWEST_TWEETS) return undefined;
  const subject = `Coordinated ${things}`;
  if (tweets > LIMITS.tweetsForCoordination) {
    report.omit(subject, tooMany(LIMITS.tweetsForCoordination, 'tweets'), 'coordination groups', { by });
    return undefined;
  }
  const asked = await report.askOrOmit(subject, 'coordination groups', { by });
  // Advice on the next command is for someone at a terminal.
  return (
    asked && {
      ...asked,
      warnings: asked.warnings.map((warning) => warning.replace(/ ?Next, try .*/, '')).filter(Boolean),
    }
  );
}

function foundFinding({ did }: Behaviour, groups: readonly CoordinatedGroupRow[]): Finding {
  const accounts = groups.reduce((sum, { size }) => sum + size, 0);
  const who = `In ${groups.length === 1 ? 'one group' : counted(groups.length, 'group')}, ${counted(accounts, 'account')}`;
  return {
    figure: grouped(accounts),
    sentence: `${who} ${did} ${TOGETHER} more often than chance explains. ${CAUTION}`,
  };
}

function groupBlocks(report: ReportContext, { did, things }: Behaviour, asked: Asked<CoordinatedGroupRow>): Block[] {
  const { rows, warnings, command } = asked;
  const title = `Accounts that ${did}`;
  if (rows.length === 0)
    return [{ kind: 'table', title, subtitle: 'No pair passed the test.', columns: [], notes: warnings, command }];
  // The order of the members would tell of the names behind the pseudonyms.
  const listed = rows
    .slice(0, GROUPS_LISTED)
    .map((row) => (report.anonymizer ? { ...row, accounts: row.accounts.toSorted() } : row));
  const part =
    rows.length > listed.length ? `These are the ${listed.length} largest of ${grouped(rows.length)} groups. ` : '';
  return tableOf(
    report,
    { ...asked, rows: listed },
    {
      title,
      subtitle: `${part}A group is joined by pairs that passed the test, so not every two members need be such a pair. The p-value is that of its surest pair.`,
      columns: { accounts: 'Accounts', size: 'Size', shared: `Shared ${things}`, ratio: 'Times chance', p: 'p' },
    },
  );
}

export async function coordinationSection(report: ReportContext, { tweets }: Overview): Promise<Section | undefined> {
  if (!report.hasTweets) return undefined;
  const blocks: Block[] = [];
  const findings: Finding[] = [];
  const tested: string[] = [];
  for (const behaviour of BEHAVIOURS) {
    const asked = await groupsBy(report, behaviour, tweets);
    if (!asked) continue;
    tested.push(behaviour.did);
    blocks.push(...groupBlocks(report, behaviour, asked));
    if (asked.rows.length > 0) findings.push(foundFinding(behaviour, asked.rows));
  }
  if (tested.length === 0) return undefined;

  const question = paragraph(
    `This section looks for accounts that ${eitherOf(tested)} ${TOGETHER}, more often than chance explains.`,
  );
  const caution: Block = { kind: 'caution', text: `${CAUTION} Read the tweets before you name anyone.` };
  const nothing = {
    figure: '0',
    sentence: `No two accounts ${eitherOf(tested)} together often enough to pass the test against chance. That does not show that they are independent.`,
    isMinor: true,
  };
  return {
    id: 'coordination',
    title: 'Coordination',
    blocks: [question, ...(findings.length > 0 ? [caution] : []), ...blocks],
    findings: findings.length > 0 ? findings : [nothing],
    methods: [
      `A coordination network ${report.cite('coordination')} joined accounts that ${eitherOf(tested)} ${TOGETHER}, at least ${minShared} times.`,
      `A pair was kept if tweetgraph's own test against chance gave a p-value of at most ${alpha}, after a Bonferroni correction for all possible pairs${tested.length > 1 ? '. The two behaviours were tested separately' : ''}.`,
    ],
  };
}
