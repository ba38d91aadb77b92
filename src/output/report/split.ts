import { foundKindOf } from '../../networks/find-groups';
import type { SplitOptions } from '../../questions/split/options';
import { periodNameOf, splitsByGroup } from '../../questions/split/options';
import type { Holds } from './disclosure';
import type { ReportContext } from './report-context';

/** The user's own split, and how the report speaks of it. */
export interface Split {
  options: SplitOptions;
  /** What a part is, as in `day` or `airline`. */
  noun: string;
  holds: { part: Holds };
}

export function splitOf({ options: { split, splitAt }, anonymizer, source }: ReportContext): Split {
  const options = { split, splitAt };
  if (splitAt !== undefined) return { options, noun: 'period', holds: { part: 'public' } };
  const period = periodNameOf(options);
  if (period) return { options, noun: period, holds: { part: period === 'hour' ? 'hour' : 'date' } };
  if (split === 'lang') return { options, noun: 'language', holds: { part: 'language' } };
  if (splitsByGroup({ ...source.scope, split }))
    return { options, noun: foundKindOf(source.scope.groups!) ?? 'group', holds: { part: 'group' } };
  return { options, noun: anonymizer ? 'part' : split!, holds: { part: 'value' } };
}
