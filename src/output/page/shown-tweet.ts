// The viewer imports this file, so it must not import Node's modules.

/** What an account or a tweet has in one of the user's own columns. */
export type Cell = [name: string, value: string];

export interface ShownTweet {
  author: string | null;
  createdAt: number | null;
  text: string | null;
  attributes?: Cell[];
}
