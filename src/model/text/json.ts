import { attempt } from '../attempt';

/** The value in a text, or nothing if it is not JSON or is cut off. */
export const jsonIn = (text: string): unknown => attempt((): unknown => JSON.parse(text));
