// What would take far longer than the rest of a report is left out. Sizes decide that, so that every run has the same sections.
import { grouped } from '../../model/text/wording';

export const LIMITS = {
  tweetsForSpikes: 2_000_000,
  languagesToDetect: 500_000,
  tweetsForCoordination: 300_000,
  tweetsForWords: 300_000,
  connectionsForCamps: 100_000,
};

export const tooMany = (limit: number, things: string): string =>
  `With over ${grouped(limit)} ${things}, it would take far longer than the rest.`;
