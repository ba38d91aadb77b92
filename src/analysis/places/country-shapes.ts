import { feature, iso1A2Code } from '@rapideditor/country-coder';
import type { Position } from '../../model/post';

/** The ISO code of the country or territory at a position, its coastal waters included. */
export function countryAt({ lat, lon }: Position): string | undefined {
  const territory = feature([lon, lat], { level: 'territory', withProp: 'iso1A2' })?.properties;
  // Some codes, such as that of the Canary Islands, are only reserved, and no platform uses them.
  return (territory?.isoStatus === 'official' ? territory.iso1A2 : iso1A2Code([lon, lat])) ?? undefined;
}
