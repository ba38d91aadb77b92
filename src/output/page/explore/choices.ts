// What the explorer's menus offer for the scope, and for dividing it in the Compare tab.
import { listOf } from '../../../model/options';
import { attributeField } from '../../../model/traversal';
import { FOUND_KINDS } from '../../../networks/find-groups';
import { PERIODS } from '../../../questions/split/options';
import type { Scope } from '../../../scope/scope';
import type { GatheredPage } from '../gather';
import type { Choices } from './look-ups';

const MOST_GROUPS = 100;
const OWN_WORDS: readonly string[] = ['group', 'lang', ...PERIODS, ...FOUND_KINDS];

const FOUND_TITLES = { camp: 'Camp', community: 'Community' };

export async function choicesOf({ page: { context }, networks }: GatheredPage, scope: Scope): Promise<Choices> {
  const [mentions] = networks;
  const { edgeList } = context;
  const ofAccounts = mentions.attributes.map(({ name }) => name);
  // `--groups camp` means the user's own column, if there is one of that name.
  const foundKinds = FOUND_KINDS.filter((kind) => !ofAccounts.some((name) => name.toLowerCase() === kind));
  const groups = [...foundKinds, ...ofAccounts];
  // A tweet's group is its author's, and an edge with no direction has no author.
  const group = edgeList?.isUndirected ? [] : (mentions.groups?.names.slice(0, MOST_GROUPS) ?? []);
  if (edgeList) return { hasTweets: false, teams: [], games: [], groups, group, attributes: [], divisions: [] };

  const { teams, games } = await context.schedule();
  const attributes = await context.attributes();
  // A scope of some groups has used up `--groups`, and `--ignore` gives the picture other communities than `compare`.
  const dividingKinds = foundKinds
    .filter((kind) => kind !== scope.groups && listOf(scope.group).length === 0 && mentions.whole.size > 0)
    .filter((kind) => kind === 'camp' || mentions.matched.length === 0);
  const hasGroups = scope.groups !== undefined && listOf(scope.group).length !== 1;
  return {
    hasTweets: true,
    teams: teams.map(({ name }) => name),
    games: games.map(({ id, home, away }) => ({ id, title: `${home} v ${away} (${id})` })),
    groups,
    group,
    attributes: attributes.map(({ header }) => header),
    divisions: [
      ...(hasGroups ? [{ title: `Groups: ${scope.groups}`, split: 'group' }] : []),
      ...dividingKinds.map((kind) => ({ title: FOUND_TITLES[kind], split: 'group', groups: kind })),
      { title: 'Before and after a time' },
      ...PERIODS.map((period) => ({ title: `Each ${period}`, split: period })),
      { title: 'Language', split: 'lang' },
      ...attributes.map(({ name, header }) => ({
        title: header,
        split: OWN_WORDS.includes(name) ? attributeField(name) : header,
      })),
    ],
  };
}
