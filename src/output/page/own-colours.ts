import { UsageError } from '../../model/errors';
import type { Several } from '../../model/options';
import { listOf } from '../../model/options';
import { didYouMean } from '../../model/text/suggest';
import type { OwnColour, PageData } from './page-data';

/** The colours that `--colours` gives to groups, as in `labour=#d50000`. */
export function ownColours(typed: Several | undefined): OwnColour[] {
  return listOf(typed).map((pair) => {
    const [, name, digits] = /^(.+)=#?([0-9a-f]{6})$/i.exec(pair) ?? [];
    if (!digits) throw new UsageError(`--colours "${pair}" needs a name and six hex digits, as in labour=#d50000.`);
    return { name: name.trim().toLowerCase(), colour: `#${digits.toLowerCase()}` };
  });
}

/** A warning for each colour whose name is no group's. */
export function unusedColours({
  colours,
  teams,
  networks,
}: Pick<PageData, 'colours' | 'teams' | 'networks'>): string[] {
  const names = [
    ...teams,
    ...networks.flatMap(({ campSizes = [] }) => campSizes.map((_size, camp) => `camp ${camp + 1}`)),
    ...networks.flatMap(({ categories }) => categories.flatMap(({ values }) => values)),
    ...networks.flatMap(({ communities }) => communities.map(({ label }) => label.split(', ')[0])),
  ].map((name) => name.toLowerCase());
  return colours
    .filter(({ name }) => !names.includes(name))
    .map(({ name }) => `--colours: there is no group, team or community "${name}".${didYouMean(name, names)}`);
}
