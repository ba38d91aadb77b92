/** The words of a list that is written with spaces and line breaks between them. */
export const wordsOf = (list: string): string[] => list.trim().split(/\s+/);

/** The phrases of a list that is written with commas between them. */
export const phrasesOf = (list: string): string[] =>
  list.split(',').map((phrase) => phrase.trim().replace(/\s+/g, ' '));
