import type { PropertyType } from '../../../../graph-schema/nodes';
import { withoutControls } from '../../inert';

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

/** Text for an attribute or an element. XML has no way at all to write most control characters. */
export const xml = (value: string | number | boolean): string =>
  typeof value === 'string'
    ? withoutControls(value).replace(/[&<>"\t\n\r\ufffe\uffff]/g, (character) => ESCAPES[character] ?? '\ufffd')
    : String(value);

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** GEXF and GraphML name their types alike. */
export const XML_TYPES: Record<PropertyType, string> = {
  string: 'string',
  integer: 'long',
  float: 'double',
  boolean: 'boolean',
  time: 'string',
};
