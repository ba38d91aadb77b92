/** A number as a page keeps it. Further digits would only make the file larger. */
export const sixFigures = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(6)));
