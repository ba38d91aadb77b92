import { foldHashtag } from '../../model/text/fold';

/** A name this long gives an account away anywhere in a hashtag. One letter shorter, it does so at either end. */
const LEAST_LENGTH_WITHIN = 4;

/** A handle, a name or a hashtag as letters and digits alone, without accents. */
const spellingOf = (name: string): string =>
  foldHashtag(name)
    .normalize('NFKD')
    .replace(/[^\p{L}\p{N}]/gu, '');

/** The handles, names and ids that a hashtag must not give away. */
export class Identities {
  readonly #spellings: ReadonlySet<string>;

  constructor(names: Iterable<string>) {
    this.#spellings = new Set(Array.from(names, spellingOf).filter((spelling) => spelling !== ''));
  }

  areIn(hashtag: string): boolean {
    const spelling = spellingOf(hashtag);
    const shortEnds = [spelling.slice(0, LEAST_LENGTH_WITHIN - 1), spelling.slice(1 - LEAST_LENGTH_WITHIN)];
    if ([spelling, ...shortEnds].some((part) => this.#spellings.has(part))) return true;
    for (let start = 0; start < spelling.length; start++) {
      for (let end = start + LEAST_LENGTH_WITHIN; end <= spelling.length; end++) {
        if (this.#spellings.has(spelling.slice(start, end))) return true;
      }
    }
    return false;
  }
}
