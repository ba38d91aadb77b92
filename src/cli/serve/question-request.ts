import { optionsFromText } from '../../model/check-options';
import { UsageError } from '../../model/errors';
import type { OptionList } from '../../model/option-list';
import { camelCase, reachedBy } from '../../model/option-list';
import { didYouMean } from '../../model/text/suggest';
import type { QuestionName } from '../../questions/catalog';
import { questionNamed, QUESTIONS } from '../../questions/catalog';
import { OPEN_OPTIONS, optionsOfQuestion, PRINT_OPTIONS } from '../../session/options';
import { HttpError } from './http-error';
import type { Job } from './jobs';

const REACHES = { input: 'a file', output: 'a file', store: 'a store', service: 'a remote service' };
const LIKE_A_FILE = /^[.~/]|\\|\.(?:csv|tsv|txt)$/i;
/** The command line's options that no question has. */
const OTHER_OPTIONS: OptionList = {
  ...OPEN_OPTIONS,
  ...PRINT_OPTIONS,
  files: { ...OPEN_OPTIONS.files, reaches: 'input' },
};

const refusal = (flag: string, reaches: keyof typeof REACHES): UsageError =>
  new UsageError(`${flag} names ${REACHES[reaches]}, which the API does not take. Use the command line for it.`);

function questionAt(route: string): QuestionName {
  const name = route.replaceAll('/', ' ').trim();
  if (Object.hasOwn(QUESTIONS, name)) return name as QuestionName;
  if (name === 'query') throw new UsageError('The API takes no raw query. Use "tweetgraph query" for it.');
  const routes = Object.keys(QUESTIONS).map((known) => known.replaceAll(' ', '/'));
  throw new HttpError(404, `There is no question "${name}".${didYouMean(route, routes) || ' /api lists them.'}`);
}

/** The question that a URL asks, such as `/api/mentions/top?limit=3`. `route` is its path after `/api/`. */
export function questionRequest(route: string, query: URLSearchParams): Pick<Job, 'name' | 'options'> {
  const name = questionAt(route);
  const list = optionsOfQuestion(questionNamed(name));
  const pairs = [...query].filter(([key]) => key !== 'token');
  for (const [key] of pairs) {
    const other = Object.hasOwn(list, camelCase(key)) ? undefined : OTHER_OPTIONS[camelCase(key)];
    if (other?.reaches) throw refusal(`--${key}`, other.reaches);
  }
  const options = optionsFromText(list, pairs);
  // The worker, which has the tweets, lets only an attribute through.
  const reached = reachedBy(list, options).find(({ name, value }) => name !== 'groups' || LIKE_A_FILE.test(value));
  if (reached) throw refusal(reached.flag, reached.reaches);
  return { name, options };
}

/** What `/api` answers: each question's path, and the options that it takes. */
export function questionList(): { path: string; options: string[] }[] {
  return (Object.keys(QUESTIONS) as QuestionName[]).flatMap((name) => {
    const options = Object.entries(optionsOfQuestion(questionNamed(name))).filter(([, { summary }]) => summary);
    if (options.some(([, { reaches, required }]) => reaches && required)) return [];
    const taken = options.filter(([, { reaches, builtIn }]) => !reaches || builtIn);
    return { path: `/api/${name.replaceAll(' ', '/')}`, options: taken.map(([option]) => option) };
  });
}
