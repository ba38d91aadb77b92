import { fieldsOf, type JsonObject, objectsOf } from '../../ingest/json/values';
import { counted } from '../../model/text/wording';

/** US dollars for each resource that a reply holds, from docs.x.com/x-api/getting-started/pricing. */
const PRICES = { tweet: 0.005, user: 0.01, asOf: 'August 2026' };

const dollars = (amount: number): string => `$${amount.toFixed(2)}`;

/** What a run can cost, before it starts. */
export const costAhead = (max: number): string =>
  `At X's prices of ${PRICES.asOf}, ${counted(max, 'tweet')} cost ${dollars(max * PRICES.tweet)}. ` +
  `X may also charge ${dollars(PRICES.user)} for each user and $${PRICES.tweet} for each referenced tweet that comes ` +
  `with them: ${dollars(max * (PRICES.tweet + PRICES.user))} in all if each tweet brings one new user.`;

/** Counts what X can charge for. It charges for a tweet or a user once a day, however often it is read. */
export class Bill {
  private readonly found = new Set<unknown>();
  private readonly foundOrReferenced = new Set<unknown>();
  private readonly users = new Set<unknown>();

  add(page: JsonObject): void {
    const day = new Date().toISOString().slice(0, 10);
    const keysOf = (resources: unknown): string[] => objectsOf(resources).map(({ id }) => `${day} ${String(id)}`);
    const { tweets, posts, users } = fieldsOf(page.includes);
    for (const key of keysOf(page.data)) this.found.add(key);
    for (const key of [page.data, tweets, posts].flatMap(keysOf)) this.foundOrReferenced.add(key);
    for (const key of keysOf(users)) this.users.add(key);
  }

  summary(): string | undefined {
    if (this.found.size === 0) return undefined;
    const referenced = this.foundOrReferenced.size - this.found.size;
    const most = this.foundOrReferenced.size * PRICES.tweet + this.users.size * PRICES.user;
    return (
      `This run read ${counted(this.found.size, 'tweet')} (${dollars(this.found.size * PRICES.tweet)}), with ` +
      `${counted(referenced, 'referenced tweet')} and ${counted(this.users.size, 'user')}: up to ${dollars(most)} in all.`
    );
  }
}
