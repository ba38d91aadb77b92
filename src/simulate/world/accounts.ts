import { DAY } from '../../model/time/units';
import { type Club, CLUBS } from './clubs';
import { HOMES, type Place } from './places';
import { traitOf } from './random';

export type Role = 'club' | 'reporter' | 'player' | 'fan';

export interface Account {
  id: string;
  handle: string;
  name: string;
  role: Role;
  club: Club;
  /** Its place in its club's circle: the club itself, the press, the players, then fans by how much they post. */
  rank: number;
  description: string;
  home: Place;
  followers: number;
  verified: boolean;
  createdAt: number;
}

export const RANKS = { club: 0, reporter: 1, firstPlayer: 2, firstFan: 5 };

const FIRST_NAMES =
  `Ada Alf Ana Ben Bo Cal Cleo Dan Dev Eli Eva Fay Finn Gus Hal Ida Ines Ivo Jo Jun Kai Kit Lea Leo Liv
  Luz Max Mia Mo Ned Nia Noor Odo Oli Pia Raj Ren Rui Sam Sol Tam Teo Uma Val Vic Wyn Zed`.split(/\s+/);
// Surnames are put together from syllables, so that they belong to nobody.
const SURNAME_STARTS = 'Bru Cav Dro Fen Gam Hux Jor Kel Lum Mav Nor Ott Pex Quo Ryl Tav Vos Wim Zar'.split(' ');
const SURNAME_ENDS = 'bek dle fyn gan lix mby nik pel quin rew sko tch vane wix zel mund ley'.split(' ');

const FIRST_ID = 900_000_000_000_000_000n;
const FIRST_SIGN_UP = Date.UTC(2017, 8, 1);
/** Only the busiest accounts are kept. The rest are worked out again, so memory does not grow with their number. */
const REMEMBERED = 40_000;

const roleOf = (rank: number): Role =>
  rank >= RANKS.firstFan ? 'fan' : rank >= RANKS.firstPlayer ? 'player' : rank === RANKS.club ? 'club' : 'reporter';

/** The three lists have lengths with no common factor, so a name comes round again only after all have been used. */
function personalNames(number: number): { name: string; handle: string } {
  const first = FIRST_NAMES[number % FIRST_NAMES.length];
  const surname = SURNAME_STARTS[number % SURNAME_STARTS.length] + SURNAME_ENDS[number % SURNAME_ENDS.length];
  const lap = Math.floor(number / (FIRST_NAMES.length * SURNAME_STARTS.length * SURNAME_ENDS.length));
  const handle = first + surname + (lap || '');
  return { name: `${first} ${surname}`, handle: number % 3 === 0 ? handle.toLowerCase() : handle };
}

function identity(role: Role, club: Club, number: number): Pick<Account, 'name' | 'handle' | 'description'> {
  const { name, town, nickname, handle } = club;
  if (role === 'club') return { name, handle, description: `The official account of ${name}. Simulated.` };
  if (role === 'reporter') {
    return { name: `${town} Echo`, handle: `${town}Echo`, description: `News from ${town}. Simulated.` };
  }
  const calling = role === 'player' ? `Footballer at ${name}` : `Following the ${nickname} home and away, win or lose`;
  return { ...personalNames(number), description: `${calling}. All views my own. Simulated.` };
}

function createAccount(club: Club, rank: number, number: number): Account {
  const role = roleOf(rank);
  const { name, handle, description } = identity(role, club, number);
  return {
    id: String(FIRST_ID + BigInt(number) * 7919n),
    handle,
    name,
    role,
    club,
    rank,
    description,
    home: HOMES[role === 'fan' ? Math.floor(traitOf(number, 0) * HOMES.length) : 0],
    followers: Math.round((900_000 * club.weight) / (rank + 1) ** 1.5 + 400 * traitOf(number, 1) ** 2),
    verified: role !== 'fan',
    createdAt: FIRST_SIGN_UP + Math.floor(traitOf(number, 2) * 2000) * DAY,
  };
}

const remembered = Array<Account | undefined>(REMEMBERED);

export function accountAt(club: Club, rank: number): Account {
  const number = rank * CLUBS.length + club.index;
  if (number >= REMEMBERED) return createAccount(club, rank, number);
  remembered[number] ??= createAccount(club, rank, number);
  return remembered[number];
}
