import type { Condition, Field } from '../../model/traversal';
import type { QuestionContext } from '../../scope/context';

/** What is read of every tweet. The id and the text are read only for evidence. */
export interface Acting {
  authorKey: string | null;
  createdAt: number | null;
  id?: string;
  text?: string | null;
}

/** Which tweets to read, and which of their fields. */
export interface Selection {
  where: readonly Condition[];
  by: readonly Field[];
}

/** One way for accounts to do the same thing, made ready for one collection. */
export interface Behaviour {
  /** Tells of each action of the selected tweets, with the name of its object. */
  read(selection: Selection, onAction: (tweet: Acting, object: string) => void): Promise<void>;
  /** Tells whose each object is, where that is known: an account's key, or a site's domain. */
  readSources?(onSource: (object: string, source: string) => void): Promise<void>;
}

/** An object's name may begin with something that tells it apart but is not shown. This ends that part. */
export const END_OF_HIDDEN = '\0';

export const shownPartOf = (object: string): string => object.slice(object.indexOf(END_OF_HIDDEN) + 1);

/** Reads the selected tweets that also meet `where`, with the further fields `by`, whose types `Further` states. */
export async function forEachTweet<Further>(
  context: QuestionContext,
  selection: Selection,
  { where, by, order }: Selection & { order?: readonly string[] },
  onTweet: (tweet: Acting & Further) => void,
): Promise<void> {
  const fields = [...new Set([...selection.by, ...by])];
  for await (const rows of context.scan({ where: [...selection.where, ...where], by: fields, order })) {
    for (const row of rows) onTweet(row as unknown as Acting & Further);
  }
}
