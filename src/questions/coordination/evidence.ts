import { UsageError } from '../../model/errors';
import type { OptionList, OptionsOf } from '../../model/option-list';
import type { User } from '../../model/records/user-directory';
import { iso } from '../../model/time/iso';
import { SECOND } from '../../model/time/units';
import { evidenceFor } from '../../networks/coordination/evidence';
import type { Findings } from '../../networks/coordination/findings';
import { findCoordination } from '../../networks/coordination/findings';
import type { BehaviourName } from '../../networks/coordination/options';
import { COORDINATION_OPTIONS, derivedFor, settingsOf } from '../../networks/coordination/options';
import type { QuestionContext } from '../../scope/context';
import { requireAccount } from '../../scope/find-user';
import type { Question } from '../question';

const OPTIONS = {
  of: { type: 'text', required: true, value: 'USER', summary: 'A handle or an account id.' },
  with: {
    type: 'text',
    value: 'USER',
    summary: 'Only what is shared with this account, whether or not the pair passes.',
  },
  ...COORDINATION_OPTIONS,
} as const satisfies OptionList;

export type CoordinationEvidenceOptions = OptionsOf<typeof OPTIONS>;

export interface CoordinationEvidenceRow {
  /** A tweet's id, a web link, a folded text, a hashtag or a set of hashtags. */
  object: string;
  /** The account that was asked about. */
  a: string;
  b: string;
  aTweet: string;
  bTweet: string;
  aTime: string;
  bTime: string;
  /** Between the two tweets, whichever came first. */
  seconds: number;
  by: BehaviourName;
}

interface Partner {
  number: number;
  label: string;
}

function passingPartners({ pairs, members }: Findings, account: number): Partner[] {
  return pairs
    .filter(({ a, b }) => a === account || b === account)
    .map(({ a, b }) => (a === account ? b : a))
    .map((number) => ({ number, label: members.get(number)!.label }));
}

function namedPartner(context: QuestionContext, findings: Findings, account: number, other: User): Partner[] {
  const number = findings.accounts.numberOf(other.key);
  if (number < 0 || findings.actions.coincidences(account, number).length === 0) return [];
  if (!passingPartners(findings, account).some((partner) => partner.number === number)) {
    context.warn('This pair does not pass --alpha and --min-shared, so what it shares may well be chance.');
  }
  return [{ number, label: other.label }];
}

export const coordinationEvidence: Question<CoordinationEvidenceOptions, CoordinationEvidenceRow> = {
  options: OPTIONS,
  columns: () => ['object', 'a', 'b', 'aTweet', 'bTweet', 'aTime', 'bTime', 'seconds', 'by'],
  derived: derivedFor,
  check: settingsOf,

  async ask(context, options) {
    const user = await requireAccount(context, options.of, '--of');
    const other = options.with === undefined ? undefined : await requireAccount(context, options.with, '--with');
    if (other?.key === user.key) throw new UsageError('--of and --with name the same account. Name two.');
    const findings = await findCoordination(context, options);
    const account = findings.accounts.numberOf(user.key);
    if (account < 0) return [];

    const partners = other ? namedPartner(context, findings, account, other) : passingPartners(findings, account);
    const pairs = partners.map(({ number }) => ({ a: account, b: number }));
    const evidence = await evidenceFor(context, findings, pairs);
    return partners.flatMap((partner, place) =>
      evidence[place].map(({ object, by, aTweet, bTweet }) => ({
        object,
        a: user.label,
        b: partner.label,
        aTweet: aTweet.id,
        bTweet: bTweet.id,
        aTime: iso(aTweet.time),
        bTime: iso(bTweet.time),
        seconds: Math.abs(aTweet.time - bTweet.time) / SECOND,
        by,
      })),
    );
  },
};
