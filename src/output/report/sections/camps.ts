// The two camps that the network gives, or else the user's own groups.
import { counted, grouped } from '../../../model/text/wording';
import { DEFAULT_BALANCE } from '../../../networks/camps/options';
import { foundKindOf } from '../../../networks/find-groups';
import { SEED } from '../../../networks/random';
import type { BridgeRow } from '../../../questions/mentions/bridges';
import type { PolarizationRow } from '../../../questions/mentions/polarization';
import { splitsByGroup } from '../../../questions/split/options';
import { shareAcross, verdict } from '../../charts/polarization-words';
import type { Block, Finding, Section } from '../document';
import { paragraph } from '../document';
import { distinctiveOf } from '../distinctive';
import { LIMITS, tooMany } from '../limits';
import type { Overview } from '../overview';
import type { Asked, ReportContext } from '../report-context';
import { tableOf } from '../table';
import { accountAtStart, isFew, leaderOf, percent } from '../wording';

/** A split of fewer accounts says nothing. */
const FEWEST_ACCOUNTS = 20;
const FEWEST_FOR_NEWS = 100;
const FLOWS_LISTED = 12;

type Part = Pick<Section, 'blocks' | 'methods'>;

async function campsPart(report: ReportContext): Promise<Part> {
  const camps = await report.ask('mentions camps');
  return {
    blocks: [
      paragraph(
        'The largest connected part of the network is cut into two camps, with as few connections between them as the search can find.',
        'Any network can be cut so, and camps need not follow opinion.',
      ),
      ...tableOf(report, camps, {
        title: 'The two camps',
        columns: {
          camp: 'Camp',
          label: 'Set apart by',
          users: 'Accounts',
          inside: 'Pairs inside',
          across: 'Pairs across',
        },
        bars: ['users'],
      }),
    ],
    methods: [
      `The largest connected part, without direction or weights, was split into two camps by a multilevel search ${report.cite('multilevel')} with seed ${SEED}, for a small cut that left each camp at least ${percent(DEFAULT_BALANCE)} of the accounts.`,
    ],
  };
}

async function flowsPart(report: ReportContext): Promise<Part> {
  const flows = await report.ask('mentions flows', { limit: FLOWS_LISTED });
  const assortativity = flows.rows.at(0)?.assortativity?.toFixed(2);
  const byChance = (flows.rows.at(0)?.assortativityByChance ?? 0).toFixed(2);
  return {
    blocks: [
      paragraph(
        assortativity &&
          `The assortativity of the groups is ${assortativity}, against ${byChance} by chance. It would be 1 if every link stayed within its group.`,
        'The test of division below is of the two largest groups.',
        !foundKindOf(report.source.scope.groups!) &&
          'If a program found them in this same network, it overstates their division.',
      ),
      ...tableOf(
        report,
        { ...flows, rows: flows.rows.filter(({ links }) => links > 0) },
        {
          title: 'The largest flows between groups',
          subtitle: 'A ratio above 1 is more links than the two groups’ activity would give by chance.',
          columns: { from: 'From', to: 'To', links: 'Links', expected: 'By chance', ratio: 'Ratio' },
          bars: ['links'],
        },
      ),
    ],
    methods: [
      `Mixing among the groups was measured by the assortativity coefficient ${report.cite('assortativity')}, over links.`,
    ],
  };
}

function divisionFindings(rows: readonly PolarizationRow[], between: string, isMinor: boolean): Finding[] {
  const ei = rows.find(({ measure }) => measure === 'ei');
  if (!ei || ei.chance === null) return [];
  const figure = shareAcross(ei.observed);
  const sentence = `${between}, ${figure} of the linked pairs run across, against ${shareAcross(ei.chance)} by chance. ${verdict(rows, 'that takes reading what each side posts')}`;
  return [{ figure, sentence, isMinor }];
}

function bridgeFindings(rows: readonly BridgeRow[], other: string): Finding[] {
  const leader = leaderOf(rows, ({ across }) => across);
  if (!leader || isFew(leader.across)) return [];
  const sentence = `${accountAtStart(leader.user)} is connected to ${counted(leader.across, 'account')} ${other}, more than anyone else.`;
  return [{ figure: grouped(leader.across), sentence, isMinor: true }];
}

function polarizationBlocks(report: ReportContext, polarization: Asked<PolarizationRow>): Block[] {
  return tableOf(report, polarization, {
    title: 'How divided it is, beside chance',
    subtitle:
      'Higher is more divided. Modularity is the share of pairs inside, beyond what the degrees give. Ei is the share inside less the share across. Rwc is how well the end of a random walk tells its start.',
    columns: {
      measure: 'Measure',
      observed: 'Observed',
      chance: 'By chance',
      deviation: 'Deviation',
      excess: 'Excess',
    },
    bars: ['observed', 'chance'],
  });
}

function polarizationMethod(report: ReportContext, { rewirings }: PolarizationRow, areFound: boolean): string {
  const measures = `modularity, the E-I index ${report.cite('eiIndex')} with its sign reversed, and the random-walk score ${report.cite('randomWalk')}`;
  const rewired = `${counted(rewirings, 'network')} that were rewired with every degree kept ${report.cite('rewiring')}, from the seeds that follow ${SEED}`;
  const groups = areFound ? 'in which the split was found afresh' : 'in which the groups stayed as given';
  return `Division was measured by ${measures}. Each was compared with its mean on ${rewired}, ${groups} ${report.cite('excess')}.`;
}

export async function campsSection(report: ReportContext, overview: Overview): Promise<Section | undefined> {
  const [{ users, edges, largestComponent }] = overview.stats.rows;
  const { groups, group } = report.source.scope;
  const areCamps = foundKindOf(groups ?? 'camp') === 'camp';
  // With `--group`, the links of the other side are out of scope.
  if (edges === 0 || overview.hasOneAuthor || group !== undefined) return undefined;
  if (areCamps && largestComponent < FEWEST_ACCOUNTS) {
    report.omit('Camps', `The largest connected part has only ${counted(largestComponent, 'account')}.`);
    return undefined;
  }
  const isLarge = edges > LIMITS.connectionsForCamps;
  if (isLarge) {
    const subject = areCamps ? 'Camps and polarization' : 'Polarization';
    report.omit(subject, tooMany(LIMITS.connectionsForCamps, 'connections'), 'mentions polarization');
    if (areCamps) return undefined;
  }

  const { blocks, methods } = areCamps ? await campsPart(report) : await flowsPart(report);
  const findings: Finding[] = [];
  const polarization = isLarge ? undefined : await report.ask('mentions polarization');
  if (polarization && polarization.rows.length > 0) {
    const ofPart =
      largestComponent < users ? `the largest connected part (${counted(largestComponent, 'account')})` : 'the network';
    const between = areCamps ? `With ${ofPart} cut into two camps` : 'In the two largest groups together';
    findings.push(
      ...divisionFindings(
        polarization.rows,
        between,
        areCamps && (largestComponent < users / 2 || largestComponent < FEWEST_FOR_NEWS),
      ),
    );
    blocks.push(...findings.map(({ sentence }) => paragraph(sentence)), ...polarizationBlocks(report, polarization));
    methods.push(polarizationMethod(report, polarization.rows[0], foundKindOf(groups ?? 'camp') !== undefined));
  } else if (polarization) {
    report.omit('Polarization', polarization.warnings.join(' ') || 'There are no two groups to score.');
  }

  // Another section may have them already.
  if (!splitsByGroup({ ...report.options, groups }) && foundKindOf(groups ?? '') !== 'community') {
    const options = { groups: groups ?? 'camp', split: 'group' };
    const distinctive = await distinctiveOf(report, overview, { noun: areCamps ? 'camp' : 'group', options });
    blocks.push(...distinctive.blocks);
    methods.push(...distinctive.methods);
  }

  const bridges = await report.ask('mentions bridges');
  const other = areCamps ? 'in the other camp' : 'in other groups';
  findings.push(...bridgeFindings(bridges.rows, other));
  blocks.push(
    ...tableOf(report, bridges, {
      title: 'Bridges',
      subtitle: `The accounts with the most neighbours ${other}. A link across may be an attack as well as a conversation.`,
      columns: { user: 'Account', group: areCamps ? 'Camp' : 'Group', across: 'Across', inside: 'Inside' },
      bars: ['across'],
      isRanking: true,
    }),
  );
  return { id: areCamps ? 'camps' : 'groups', title: areCamps ? 'Camps' : 'Groups', blocks, findings, methods };
}
