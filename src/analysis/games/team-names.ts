/** Words that clubs' names carry or drop at will. */
const CLUB_WORDS = new Set(['fc', 'afc', 'cf', 'sc', 'ac', 'fk', 'the', 'football', 'club']);

/** The short forms that results tables use. */
const ABBREVIATIONS = new Map([
  ['man', 'manchester'],
  ['utd', 'united'],
  ['brom', 'bromwich'],
  ['nottm', 'nottingham'],
  ['weds', 'wednesday'],
  ['wolves', 'wolverhampton'],
  ['spurs', 'tottenham'],
]);

function wordsOf(name: string): string[] {
  const plain = name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f.'’]/g, '')
    .replaceAll('&', ' and ');
  const words = (plain.match(/[\p{L}\p{N}\p{M}]+/gu) ?? [plain]).map((word) => ABBREVIATIONS.get(word) ?? word);
  const telling = words.filter((word) => !CLUB_WORDS.has(word));
  return telling.length > 0 ? telling : words;
}

/** The same for every spelling of a name: "Arsenal FC", "arsenal" and "Arsenal F.C.". */
export const teamKey = (name: string): string => wordsOf(name).join(' ');

/** The one team that a name spells, or is short for: "Leicester" is Leicester City unless another Leicester is listed. */
export function findTeam<Named extends { name: string }>(name: string, teams: readonly Named[]): Named | undefined {
  const key = teamKey(name);
  const only = (matches: Named[]): Named | undefined => (matches.length === 1 ? matches[0] : undefined);
  return (
    only(teams.filter((team) => team.name === name)) ??
    only(teams.filter((team) => teamKey(team.name) === key)) ??
    only(teams.filter((team) => teamKey(team.name).startsWith(`${key} `)))
  );
}
