export interface Topic {
  name: string;
  keywords: string[];
}

/** The name of the row for tweets that match no topic. */
export const NO_TOPIC = 'none';
