/** A row as a record: stores say null where records leave a field out. */
export const withoutNulls = <Shape extends object>(row: Shape): Shape =>
  Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null)) as Shape;
