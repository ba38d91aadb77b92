export interface Club {
  /** Its place in `CLUBS`. */
  index: number;
  name: string;
  town: string;
  nickname: string;
  /** Three letters, for the hashtags of its games. */
  code: string;
  handle: string;
  hashtag: string;
  /** A hashtag that its fans use and the club does not. */
  chant: string;
  /** The size of its following, with the largest at 1. */
  weight: number;
}

// Invented towns. Handles hold at most 15 characters, and the first three letters must differ.
const NAMES = [
  ['Brindleport', 'Rovers', 'Herons'],
  ['Quarrowby', 'United', 'Masons'],
  ['Velmsford', 'City', 'Comets'],
  ['Ostwyke', 'Athletic', 'Otters'],
  ['Marrowgate', 'Town', 'Moths'],
  ['Thistlemere', 'Wanderers', 'Weavers'],
  ['Pellhaven', 'Albion', 'Puffins'],
  ['Drummlow', 'County', 'Drovers'],
  ['Kestwold', 'Rangers', 'Kites'],
  ['Fennmarch', 'Town', 'Eels'],
  ['Gorsewick', 'United', 'Gannets'],
  ['Harrowfen', 'City', 'Hares'],
  ['Ivelmoor', 'Athletic', 'Ibises'],
  ['Juniperth', 'Rovers', 'Jackdaws'],
  ['Larkenshaw', 'Albion', 'Lanterns'],
  ['Nettlequay', 'Town', 'Newts'],
  ['Rookhollow', 'Wanderers', 'Ropers'],
  ['Saltmarrow', 'County', 'Shrikes'],
  ['Umberholt', 'United', 'Urchins'],
  ['Wexcombe', 'City', 'Wrens'],
  ['Yarrowmouth', 'Rangers', 'Yaffles'],
  ['Cindervale', 'Athletic', 'Coopers'],
];

export const CLUBS: readonly Club[] = NAMES.map(([town, suffix, nickname], index) => ({
  index,
  name: `${town} ${suffix}`,
  town,
  nickname,
  code: town.slice(0, 3).toUpperCase(),
  handle: `${town}FC`,
  hashtag: `${town.slice(0, 3).toUpperCase()}FC`,
  chant: `UpThe${nickname}`,
  weight: (1 + index / 2) ** -0.6,
}));
