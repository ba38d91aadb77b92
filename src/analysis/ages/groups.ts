/** The classes of uClassify's Ageanalyzer, each with the last age in it. */
const LAST_AGES = { '13-17': 17, '18-25': 25, '26-35': 35, '36-50': 50, '51-65': 65, '65-100': 100 } as const;
const FIRST_AGE = 13;

export const NOT_DEFINED = 'not defined';
export type AgeGroup = keyof typeof LAST_AGES | typeof NOT_DEFINED;

const DEFINED = Object.keys(LAST_AGES) as (keyof typeof LAST_AGES)[];
export const AGE_GROUPS: readonly AgeGroup[] = [...DEFINED, NOT_DEFINED];

export const isAgeGroup = (name: unknown): name is AgeGroup => AGE_GROUPS.includes(name as AgeGroup);

/** By completed years. An estimate below 13 or above 100 says nothing. */
export function groupOfAge(age: number | undefined): AgeGroup {
  if (age === undefined || age < FIRST_AGE) return NOT_DEFINED;
  return DEFINED.find((group) => Math.floor(age) <= LAST_AGES[group]) ?? NOT_DEFINED;
}
