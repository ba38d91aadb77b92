export type Language = 'en' | 'es' | 'fr' | 'de' | 'pt';

/** A real city, so that maps and searches by distance have something to show. */
export interface Place {
  city: string;
  country: string;
  countryCode: string;
  lat: number;
  lon: number;
  lang: Language;
}

const CITIES: [share: number, city: string, country: string, code: string, lat: number, lon: number, Language][] = [
  [26, 'London', 'United Kingdom', 'GB', 51.51, -0.12, 'en'],
  [14, 'Manchester', 'United Kingdom', 'GB', 53.48, -2.24, 'en'],
  [10, 'Birmingham', 'United Kingdom', 'GB', 52.48, -1.9, 'en'],
  [8, 'Leeds', 'United Kingdom', 'GB', 53.8, -1.55, 'en'],
  [4, 'Dublin', 'Ireland', 'IE', 53.34, -6.29, 'en'],
  [6, 'Chicago', 'United States', 'US', 41.87, -87.72, 'en'],
  [4, 'Ibadan', 'Nigeria', 'NG', 7.38, 3.93, 'en'],
  [3, 'Nairobi', 'Kenya', 'KE', -1.29, 36.82, 'en'],
  [3, 'Bengaluru', 'India', 'IN', 12.97, 77.59, 'en'],
  [2, 'Canberra', 'Australia', 'AU', -35.28, 149.13, 'en'],
  [4, 'Madrid', 'Spain', 'ES', 40.42, -3.7, 'es'],
  [3, 'Guadalajara', 'Mexico', 'MX', 20.67, -103.35, 'es'],
  [5, 'Paris', 'France', 'FR', 48.86, 2.35, 'fr'],
  [4, 'Berlin', 'Germany', 'DE', 52.52, 13.4, 'de'],
  [4, 'Campinas', 'Brazil', 'BR', -22.91, -47.06, 'pt'],
];

/** Each city once for every share of the fans that live there, so that a uniform pick is a fair one. */
export const HOMES: readonly Place[] = CITIES.flatMap(([share, city, country, countryCode, lat, lon, lang]) =>
  Array<Place>(share).fill({ city, country, countryCode, lat, lon, lang }),
);

/** How far from its centre a city reaches, in degrees. */
export const CITY_REACH = 0.06;

export const placeId = ({ city }: Place): string => Buffer.from(city.padEnd(8)).toString('hex', 0, 8);

/** West, south, east and north. */
export const boundsOf = ({ lat, lon }: Place): number[] =>
  [lon - CITY_REACH, lat - CITY_REACH, lon + CITY_REACH, lat + CITY_REACH].map((value) => Number(value.toFixed(2)));
