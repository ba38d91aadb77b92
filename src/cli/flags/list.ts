/** Makes a flag take several values, with commas or by being repeated, and leave the files after it alone. */
export const LIST = { multiple: true, multipleNonGreedy: true, delimiter: ',' } as const;
