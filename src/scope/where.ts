// `--where`: tests of attributes, as conditions.
import type { Attribute } from '../model/attributes';
import { isNumber, storedValue } from '../model/attributes';
import { UsageError } from '../model/errors';
import { counted } from '../model/text/wording';
import type { AttributeField, Condition, Range } from '../model/traversal';
import { attributeField } from '../model/traversal';
import type { QuestionContext } from './context';
import type { ScopePart } from './empty-scope';
import { commonest, valuesHint } from './empty-scope';
import { listed } from './uncollected';

/** The least number above one. A range leaves out its end, so "at most 1" ends here. */
function nextAbove(number: number): number {
  if (number === 0) return Number.MIN_VALUE;
  const double = new Float64Array([number]);
  new BigInt64Array(double.buffer)[0] += number > 0 ? 1n : -1n;
  return double[0];
}

const RANGES = {
  '=': (number: number): Range[] => [{ from: number, to: nextAbove(number) }],
  '!=': (number: number): Range[] => [{ to: number }, { from: nextAbove(number) }],
  '<': (number: number): Range[] => [{ to: number }],
  '<=': (number: number): Range[] => [{ to: nextAbove(number) }],
  '>': (number: number): Range[] => [{ from: nextAbove(number) }],
  '>=': (number: number): Range[] => [{ from: number }],
};

interface Test {
  name: string;
  operator: keyof typeof RANGES;
  value: string;
}

const isOrdering = ({ operator }: Test): boolean => operator !== '=' && operator !== '!=';

export function typedTest(typed: string): Test {
  const [, name, operator, value] = /^(.+?)(!=|<=|>=|==?|<|>)(.*)$/s.exec(typed) ?? [];
  if (!name?.trim()) {
    throw new UsageError(
      `--where "${typed}" needs an attribute, a comparison and a value, as in --where airline=United. ` +
        "In a shell, put < and > in quotes, as in --where 'score>=0.5'.",
    );
  }
  const test = { name: name.trim(), operator: operator.replace('==', '='), value: value.trim() } as Test;
  if (isOrdering(test) && !isNumber(test.value)) {
    throw new UsageError(
      `--where ${typed}: ${operator} compares numbers, and "${test.value}" is none. For text, use = or !=.`,
    );
  }
  return test;
}

function conditionOf(test: Test, field: AttributeField, { isNumeric }: Attribute): Condition {
  const { operator, value } = test;
  if (value === '') return { field, is: operator === '=' ? 'missing' : 'present' };
  if (isOrdering(test) || (isNumeric && isNumber(value)))
    return { field, is: 'within', ranges: RANGES[operator](Number(value)) };
  const values = [storedValue(value)];
  return operator === '=' ? { field, is: 'in', values } : { field, is: 'notIn', values };
}

async function warnOfLeftOut(
  before: QuestionContext,
  test: Test,
  field: AttributeField,
  attribute: Attribute,
): Promise<void> {
  if (test.value === '') return;
  const needsNumber = isOrdering(test) && !attribute.isNumeric;
  const usable: Condition = needsNumber ? { field, is: 'within', ranges: [{}] } : { field, is: 'present' };
  const [{ tweets, tested }] = await before.traverse({
    measures: { tweets: { take: 'count' }, tested: { take: 'count', where: usable } },
  });
  const lack = needsNumber ? `no number in ${attribute.header}` : `no ${attribute.header}`;
  if (tested < tweets) before.warn(`Left out of --where: ${counted(tweets - tested, 'tweet')} with ${lack}.`);
}

/** Labels that people typed often differ only in case, and a test of one spelling would miss the rest unnoticed. */
async function warnOfOtherCases(before: QuestionContext, typed: string, condition: Condition): Promise<void> {
  if (!('values' in condition)) return;
  const value = String(condition.values[0]);
  const known = await commonest(before.unexplained(), condition.field);
  const others = known.filter((other) => other !== value && other.toLowerCase() === value.toLowerCase());
  // An empty scope gets its own hint.
  if (others.length === 0 || (condition.is === 'in' && !known.includes(value))) return;
  before.warn(`--where ${typed} heeds case, and takes these for other values: ${listed(others)}.`);
}

/** `before` holds the tweets that the other flags leave. */
export async function partsOfWhere(before: QuestionContext, typedTests: readonly string[]): Promise<ScopePart[]> {
  const parts: ScopePart[] = [];
  for (const typed of typedTests) {
    const test = typedTest(typed);
    const attribute = await before.attributeNamed(test.name, '--where');
    const field = attributeField(attribute.name);
    await warnOfLeftOut(before, test, field, attribute);
    const condition = conditionOf(test, field, attribute);
    await warnOfOtherCases(before, typed, condition);
    parts.push({ typed: `--where ${typed}`, where: [condition], hint: valuesHint(field, test.value) });
  }
  return parts;
}
