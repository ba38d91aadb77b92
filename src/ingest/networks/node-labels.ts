import type { AttributeValue } from '../../model/edge-list';
import { plainName, words } from '../table/table';

const HANDLE_NAMES = words('label screenname username handle twitterhandle userscreenname');
const OTHER_NAMES = words('name user account');

/** An id that is a number, as in `12` or GraphML's `n12`, and so tells a reader nothing. */
export const isNumbered = (id: string): boolean => /^n?\d+$/.test(id);

/** What to show for a node: its label or handle, or else, if its id is only a number, its name. */
export function labelAmong(attributes: ReadonlyMap<string, AttributeValue>, id: string): string | undefined {
  const texts = new Map<string, string>();
  for (const [name, value] of attributes) {
    const text = String(value ?? '').trim();
    if (text !== '' && text !== id) texts.set(plainName(name), text);
  }
  const names = isNumbered(id) ? [...HANDLE_NAMES, ...OTHER_NAMES] : HANDLE_NAMES;
  const labels = names.flatMap((name) => texts.get(name) ?? []);
  // NetworkX's GML has an account's id under `label`.
  return labels.find((text) => !/^\d+$/.test(text)) ?? labels.at(0);
}

/** A number if the text is one and loses nothing by it, as a long id would. */
export function numberOrText(text: string): AttributeValue {
  const number = Number(text);
  if (text.trim() === '' || text === 'NaN') return null;
  return Number.isFinite(number) && Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : text;
}
