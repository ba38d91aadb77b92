import { iso } from '../../model/time/iso';
import { SECOND } from '../../model/time/units';

/** What `toISOString` gives, several times faster. */
export const isoTime = (at: number): string => (at % SECOND === 0 ? `${iso(at).slice(0, -1)}.000Z` : iso(at));
