import { countOf, fieldsOf, type JsonObject, objectsOf, textOf } from '../values';

/** For each type of feature, the field that holds its value. */
const FEATURES = {
  mention: { type: 'app.bsky.richtext.facet#mention', field: 'did' },
  tag: { type: 'app.bsky.richtext.facet#tag', field: 'tag' },
  link: { type: 'app.bsky.richtext.facet#link', field: 'uri' },
};

/** A post's facets without those that overlap an earlier one, which Bluesky's apps do not show either. */
export function facetsOf(record: JsonObject): JsonObject[] {
  const ranges = objectsOf(record.facets).map((facet) => {
    const { byteStart, byteEnd, byte_start, byte_end } = fieldsOf(facet.index);
    return { facet, start: countOf(byteStart ?? byte_start), end: countOf(byteEnd ?? byte_end) ?? 0 };
  });
  const shown: JsonObject[] = [];
  let firstFreeByte = 0;
  for (const { facet, start, end } of ranges.toSorted((a, b) => (a.start ?? 0) - (b.start ?? 0))) {
    // Some exports drop the ranges.
    if (start !== undefined && start < firstFreeByte) continue;
    if (start !== undefined) firstFreeByte = Math.max(end, start + 1);
    shown.push(facet);
  }
  return shown;
}

/** The DIDs, hashtags or web links that facets hold, one at most from each. */
export function valuesIn(facets: JsonObject[], name: keyof typeof FEATURES): string[] {
  const { type, field } = FEATURES[name];
  return facets.flatMap((facet) => {
    const feature = objectsOf(facet.features).find(({ $type, py_type }) => ($type ?? py_type) === type);
    return textOf(feature?.[field]) ?? [];
  });
}
