/** ISO 8601 in UTC, with milliseconds only when there are some. */
export const iso = (instant: number): string => new Date(instant).toISOString().replace('.000Z', 'Z');

export const isoOrNull = (instant: unknown): string | null => (typeof instant === 'number' ? iso(instant) : null);
