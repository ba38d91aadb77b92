import { activity } from './time/activity';
import { spikes } from './time/spikes';
import { timeline } from './time/timeline';
import { ages } from './ages';
import { cascades } from './conversations/cascades';
import { threads } from './conversations/threads';
import { coordinationEvidence } from './coordination/evidence';
import { coordinationGroups } from './coordination/groups';
import { coordinationPairs } from './coordination/pairs';
import { gamesBuzz } from './games/buzz';
import { gamesCheck } from './games/check';
import { gamesFinish } from './games/finish';
import { gamesList } from './games/list';
import { hashtagsCooccur } from './hashtags/cooccur';
import { hashtagsSplit } from './hashtags/split';
import { hashtagsTop } from './hashtags/top';
import { mentionsBridges } from './mentions/bridges';
import { mentionsCamps } from './mentions/camps';
import { mentionsCommunities } from './mentions/communities';
import { mentionsEgo } from './mentions/ego';
import { mentionsFlows } from './mentions/flows';
import { mentionsMutual } from './mentions/mutual';
import { mentionsPath } from './mentions/path';
import { mentionsPolarization } from './mentions/polarization';
import { mentionsProfile } from './mentions/profile';
import { mentionsStats } from './mentions/stats';
import { mentionsTop } from './mentions/top';
import { oneOf } from '../model/options';
import { countries } from './places/countries';
import type { Limit, Question, WithPart } from './question';
import type { SplitOptions } from './split/options';
import type { Scope } from '../scope/scope';
import { sentiment } from './sentiment/sentiment';
import { summary } from './summary';
import { teamsBuzz } from './teams/buzz';
import { teamsGames } from './teams/games';
import { terms } from './topics/terms';
import { topics } from './topics/topics';
import { tweets } from './tweets';
import { urlsTop } from './urls/top';
import { compare } from './words/compare';
import { wordsTop } from './words/top';

/** Every question, by the name of its command. The library and the conformance suite both go by this list. */
export const QUESTIONS = {
  summary,
  tweets,
  'mentions stats': mentionsStats,
  'mentions top': mentionsTop,
  'mentions mutual': mentionsMutual,
  'mentions ego': mentionsEgo,
  'mentions path': mentionsPath,
  'mentions communities': mentionsCommunities,
  'mentions flows': mentionsFlows,
  'mentions camps': mentionsCamps,
  'mentions polarization': mentionsPolarization,
  'mentions bridges': mentionsBridges,
  'mentions profile': mentionsProfile,
  'hashtags top': hashtagsTop,
  'hashtags cooccur': hashtagsCooccur,
  'hashtags split': hashtagsSplit,
  'urls top': urlsTop,
  'words top': wordsTop,
  compare,
  threads,
  cascades,
  'coordination pairs': coordinationPairs,
  'coordination groups': coordinationGroups,
  'coordination evidence': coordinationEvidence,
  'games list': gamesList,
  'games check': gamesCheck,
  'games buzz': gamesBuzz,
  'games finish': gamesFinish,
  'teams buzz': teamsBuzz,
  'teams games': teamsGames,
  timeline,
  spikes,
  activity,
  countries,
  terms,
  topics,
  sentiment,
  ages,
};

export type QuestionName = keyof typeof QUESTIONS;

type Parts<Name extends QuestionName> =
  (typeof QUESTIONS)[Name] extends Question<infer Options, infer Row> ? { options: Options; row: Row } : never;

export type QuestionOptions<Name extends QuestionName> = Parts<Name>['options'] & Scope & SplitOptions & Limit;
export type QuestionRow<Name extends QuestionName> = WithPart<Parts<Name>['row']>;

export const questionNamed = <Name extends QuestionName>(name: Name): Question<object, QuestionRow<Name>> =>
  QUESTIONS[oneOf('The question', name, Object.keys(QUESTIONS) as QuestionName[])] as unknown as Question<
    object,
    QuestionRow<Name>
  >;
