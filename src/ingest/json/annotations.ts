const STRINGS = String.raw`\{(?:"\w+": ?"[^"\\]*(?:\\.[^"\\]*)*"(?:, ?)?){1,9}\}`;
const ANNOTATIONS = new RegExp(
  String.raw`"context_annotations": ?\[(?:\{"domain": ?${STRINGS}, ?"entity": ?${STRINGS}\}(?:, ?)?){1,200}\]`,
  'g',
);

/**
 * API v2's topic labels can be a third of a file, and nothing reads them. Cutting them out takes a fraction of the time
 * that parsing them would. Only a whole list of the usual shape is cut, so a torn record stays torn.
 */
export const withoutAnnotations = (json: string): string => json.replace(ANNOTATIONS, '"context_annotations":[]');
