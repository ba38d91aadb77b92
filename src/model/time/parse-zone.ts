import { attempt } from '../attempt';
import { remembering } from '../remembering';
import { HOUR, MINUTE } from './units';
import { instantOf, zoneNamed } from './zone';

/** Hours ahead of UTC. IST and AST are left out: each names several zones, and none is the usual one. */
// prettier-ignore
const ABBREVIATIONS = new Map(Object.entries({
  Z: 0, UT: 0, UTC: 0, GMT: 0, WET: 0, WEST: 1, BST: 1, CET: 1, CEST: 2, MEZ: 1, MESZ: 2, EET: 2, EEST: 3, MSK: 3,
  WAT: 1, CAT: 2, SAST: 2, EAT: 3, PKT: 5, WIB: 7, ICT: 7, SGT: 8, HKT: 8, PHT: 8, AWST: 8, JST: 9, KST: 9,
  ACST: 9.5, ACDT: 10.5, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13, BRT: -3, ART: -3, NST: -3.5, NDT: -2.5, ADT: -3,
  EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7, AKST: -9, AKDT: -8, HST: -10,
}));

const OFFSET = /^(?:UTC|GMT)?\s?([+−-])(\d\d?)(?::?(\d\d))?(?:\s?[([].*[)\]]|\s[A-Z]{3,5})?$/i;
const IANA_NAME = /^\[?([A-Z][a-z]+\/[\w/+-]+)\]?$/;
const MOST_NAMES_KEPT = 1000;

const ianaZone = remembering((name: string) => attempt(() => zoneNamed(name, '')), MOST_NAMES_KEPT);

/** How far ahead of UTC the zone written after a clock reading is, or nothing for a name that is not known. */
export function parseZone(text: string, clock: number): number | undefined {
  const hours = ABBREVIATIONS.get(text.toUpperCase());
  if (hours !== undefined) return hours * HOUR;
  const offset = OFFSET.exec(text);
  if (offset) {
    const size = Number(offset[2]) * HOUR + Number(offset[3] ?? 0) * MINUTE;
    return size > 16 * HOUR ? undefined : offset[1] === '+' || size === 0 ? size : -size;
  }
  const name = IANA_NAME.exec(text)?.[1];
  const zone = name === undefined ? undefined : ianaZone(name);
  return zone && clock - instantOf(clock, zone);
}
