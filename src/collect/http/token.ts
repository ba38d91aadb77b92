import { TweetgraphError } from '../../model/errors';

/** A shorter token is hidden only where it stands alone, or it would be found inside ordinary words. */
const DISTINCTIVE_LENGTH = 8;

/** Matches a character as itself, or as JSON or a URL would escape it. */
function spellings(character: string): string {
  const hex = character.charCodeAt(0).toString(16);
  const anyCase = hex.replace(/[a-f]/g, (digit) => `[${digit}${digit.toUpperCase()}]`);
  return `(?:${character === '/' ? '\\\\*' : ''}\\x${hex}|\\\\+u00${anyCase}|%(?:25)?${anyCase})`;
}

/** A bearer token. It is kept out of every property, so that no dump of an object shows it. */
export class Token {
  readonly #secret: string;
  readonly #pattern: RegExp;

  /** The token in an environment variable, if that is set. */
  static in(variable: string): Token | undefined {
    const secret = (process.env[variable] ?? '').trim().replace(/^Bearer\s+/i, '');
    return secret === '' ? undefined : new Token(variable, secret);
  }

  private constructor(
    readonly variable: string,
    secret: string,
  ) {
    this.#secret = secret;
    if (!/^[!-~]+$/.test(this.#secret)) {
      throw new TweetgraphError(`${variable} holds a space or a character that no token has. Copy it again.`);
    }
    const plain = this.#secret.replace(/%([2-7][\da-f])/gi, (_code, hex: string) =>
      String.fromCharCode(parseInt(hex, 16)),
    );
    const pattern = [...plain].map(spellings).join('');
    this.#pattern = new RegExp(plain.length < DISTINCTIVE_LENGTH ? `(?<![\\w\\\\])${pattern}(?!\\w)` : pattern, 'g');
  }

  get header(): string {
    return `Bearer ${this.#secret}`;
  }

  /** The text with the token taken out, should a server have echoed it. */
  hiddenIn(text: string): string {
    return text.replace(this.#pattern, '[token]');
  }
}
