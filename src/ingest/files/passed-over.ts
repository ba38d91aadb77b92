import { counted, NothingToRead } from '../faults';
import { baseNameOf, type Input } from './input';

const NOT_DATA =
  /^(?:readme|licen[cs]e|citation|changelog)\b|\.(?:md|rst|html?|css|svg|png|jpe?g|gif|webp|ico|mp4|mov|mp3|pdf|docx?|pptx?|ttf|woff2?|eot|py|r|rmd|ipynb|sh|map|duckdb|wal)$/i;
/** That one of these gave nothing is worth its own sentence. */
const DATA = /\.(?:csv|tsv|jsonl?|ndjson|xlsx?|parquet|sql|ya?ml|gz|bz2|xz|zst|zip|7z|rar)$/i;
const MOST_LISTED = 5;

/** The files of a folder or a zip that hold no tweets. */
export class PassedOver {
  private readonly names: string[] = [];
  private readonly reasons: string[] = [];

  constructor(private readonly group: string) {}

  /** Passes over what need not be opened. Opening a store would release this process's lock on it. */
  takes(input: Input, isUnwanted: boolean): boolean {
    const isOther = isUnwanted || NOT_DATA.test(baseNameOf(input.name));
    if (isOther) this.names.push(input.name);
    return isOther;
  }

  add({ name }: Input, { message }: NothingToRead): void {
    if (DATA.test(name) && this.reasons.length < MOST_LISTED) this.reasons.push(message);
    else this.names.push(name);
  }

  get notes(): string[] {
    const others = `${this.group}: passed over ${counted(this.names.length, 'file')} with no tweets: ${this.listed}.`;
    return [...this.reasons.map((reason) => `Passed over: ${reason}`), ...(this.names.length > 0 ? [others] : [])];
  }

  get refusal(): NothingToRead {
    const found =
      this.reasons[0] ??
      (this.names.length > 0 ? `It has ${this.listed}. Name one to see why it is not read.` : 'It is empty.');
    return new NothingToRead(`${this.group} holds no file of tweets. ${found}`);
  }

  private get listed(): string {
    return (
      this.names.slice(0, MOST_LISTED).map(baseNameOf).join(', ') + (this.names.length > MOST_LISTED ? ' and more' : '')
    );
  }
}
