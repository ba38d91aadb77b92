import { FAILSAFE_SCHEMA, load, type LoadOptions, Type, YAMLException } from 'js-yaml';

/** Every scalar stays text, so that `007` and `no` are kept as written. `<<` merges an alias into a map. */
const SCHEMA = FAILSAFE_SCHEMA.extend({
  implicit: [new Type('tag:yaml.org,2002:merge', { kind: 'scalar', resolve: (text) => text === '<<' })],
});
/** How many values aliases may add to those that are written out. */
const MOST_REPEATED_VALUES = 1_000_000;
const DEEPEST = 100;

export class YamlError extends Error {
  constructor(
    cause: string,
    readonly line: number,
  ) {
    super(cause);
  }
}

export interface YamlDocument {
  value: unknown;
  /** The line on which a map or a list starts. */
  lineOf: (item: unknown) => number | undefined;
}

const isCollection = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** Makes missing values empty text, and refuses aliases that loop or multiply past all use. */
function fillAndCheck(root: unknown, mostValues: number): void {
  let values = 0;
  const visit = (collection: unknown, depth: number): void => {
    if (++values > mostValues || depth > DEEPEST) throw new YamlError('an alias expands too far', 1);
    if (!isCollection(collection)) return;
    for (const [key, value] of Object.entries(collection)) {
      if (value === null) collection[key] = '';
      visit(value, depth + 1);
    }
  };
  visit(root, 0);
}

/** Parses YAML, or JSON, which is a part of it. Throws a `YamlError`. */
export function parseYaml(text: string): YamlDocument {
  const lines = new Map<unknown, number>();
  const openLines: number[] = [];
  const options: LoadOptions & { maxTotalMergeKeys: number } = {
    schema: SCHEMA,
    maxTotalMergeKeys: MOST_REPEATED_VALUES,
    listener(event, state) {
      if (event === 'open') return void openLines.push(state.line + 1);
      const line = openLines.pop() ?? 1;
      const result: unknown = state.result;
      if (isCollection(result) && !lines.has(result)) lines.set(result, line);
    },
  };
  try {
    const value = load(text, options);
    fillAndCheck(value, text.length + MOST_REPEATED_VALUES);
    return { value, lineOf: (item) => lines.get(item) };
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const line = (error.mark as { line: number } | undefined)?.line ?? 0;
    throw new YamlError(error.reason, line + 1);
  }
}
