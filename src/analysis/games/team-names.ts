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

/**
 * Gives the one team that a name spells, or is short for: "Leicester" is Leicester City unless another Leicester is
 * listed.
 */
export function teamFinder<Named extends { name: string }>(
  teams: readonly Named[],
): (name: string) => Named | undefined {
  // A text that two teams share stands for neither, and has null.
  const byName = new Map<string, Named | null>();
  const byKey = new Map<string, Named | null>();
  const byFirstWords = new Map<string, Named | null>();
  for (const team of teams) {
    const list = (index: Map<string, Named | null>, text: string): unknown =>
      index.set(text, index.has(text) ? null : team);
    const words = wordsOf(team.name);
    list(byName, team.name);
    list(byKey, words.join(' '));
    for (let count = 1; count < words.length; count++) list(byFirstWords, words.slice(0, count).join(' '));
  }
  return (name) => byName.get(name) ?? byKey.get(teamKey(name)) ?? byFirstWords.get(teamKey(name)) ?? undefined;
}

export const findTeam = <Named extends { name: string }>(name: string, teams: readonly Named[]): Named | undefined =>
  teamFinder(teams)(name);
