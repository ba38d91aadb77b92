// The fields that go by their names and their own values, and the lists that must also agree with the text.
import { isPresent } from '../../json/values';
import { handlesIn, hashtagsIn } from '../../text/extract';
import { COLUMN_CHECKS, isLanguage } from '../column-checks';
import type { Field } from '../column-names';
import { positionIn } from '../geo-cells';
import { accountsInCell, hashtagsInCell, linksInCell } from '../list-cells';
import type { Column } from '../profile';
import { words } from '../table';
import type { Choices } from './choices';
import { mentionedIn } from './choose-author';

const PLAIN_FIELDS = words(`zone name location followers verified lang lat lon position place country likes retweets
  impressions entities hashtags mentions mentionIds urls`) as Field[];
const ABOUT_OTHERS = /user|author|account|profile|quot|retweet|repl|parent|country|state|search|query/;
/** Fewer rows than this cannot show that a list has nothing to do with the text. */
const ROWS_NEEDED = 5;
const COMMON_LANGUAGE = /^(?:en|es|pt|fr|de|ja|ar|und)$/;

function chooseByName(choices: Choices, field: Field): void {
  const named = choices.named(field);
  const check = COLUMN_CHECKS[field];
  const filled = named.filter((column) => !column.isEmpty);
  const faultOf = (column: Column): string | undefined =>
    !check || column.mostly(check) ? undefined : 'its values are of another sort';
  const sound = choices.sound(field, filled, faultOf);
  // A column that is empty so far may fill later, as coordinates do.
  const empty = named.find((column) => column.isEmpty);
  if (sound.length > 0) choices.take(field, sound[0], check ? 'its name, and its values fit' : 'its name');
  else if (empty) choices.take(field, empty, 'its name; the first rows leave it empty');
}

/** Refuses a list that has next to nothing in common with what the texts have, as one of display names or topics. */
function checkList(
  choices: Choices,
  field: Field,
  listedIn: (cell: string) => string[],
  writtenIn: (text: string) => string[],
): void {
  const column = choices.mapping[field];
  let rowsCompared = 0;
  const overlaps = (cell: string, text: string): boolean | undefined => {
    const listed = listedIn(cell).map((item) => item.toLowerCase());
    const written = listed.length > 0 ? writtenIn(text).map((item) => item.toLowerCase()) : [];
    if (written.length === 0) return undefined;
    rowsCompared++;
    return listed.some((item) => written.includes(item));
  };
  const agreement = column?.agreement(choices.texts, overlaps) ?? 1;
  if (!column || rowsCompared < ROWS_NEEDED || agreement >= 0.2 || choices.isGiven(field)) return;
  choices.refuse(field, column, 'the texts have other ones');
  choices.doubts.push(
    `left out the column ${choices.shown(column)}, since the texts have other ${field}. ` +
      `To use it as well, give --column ${field}=NAME.`,
  );
}

/** A column of links may be the profile's, which goes with the author whatever the text says. */
function checkLinks(choices: Choices): void {
  const { urls } = choices.mapping;
  const hasLink = (text: string | undefined): boolean => /https?:|\w\.[a-z]{2,}\/|…$/.test(text ?? '');
  if (!urls || urls.plain.endsWith('s') || !choices.texts.some(hasLink)) return;
  const isInText = (cell: string, text: string): boolean | undefined =>
    linksInCell(cell).length > 0 ? hasLink(text) : undefined;
  if ((urls.agreement(choices.texts, isInText) ?? 1) < 0.7)
    choices.refuse('urls', urls, 'the texts have no such links');
}

function chooseByValues(choices: Choices): void {
  const free = choices.outerColumns.filter((column) => choices.isFree(column) && !ABOUT_OTHERS.test(column.plain));
  const isLanguages = (column: Column): boolean =>
    column.share(isLanguage) >= 0.8 &&
    (/lang/.test(column.plain) || !choices.table.hasHeader || column.mostly((value) => COMMON_LANGUAGE.test(value)));
  const lang = choices.lacks('lang') && choices.mapping.text ? free.find(isLanguages) : undefined;
  if (lang) choices.take('lang', lang, 'it holds language codes');
  const isPoint = (value: string, { plain }: Column): boolean =>
    /\d\.\d+\D+\d+\.\d/.test(value.slice(0, 200)) && positionIn(value, plain) !== undefined;
  const isPoints = (column: Column): boolean =>
    /geo|coord|gps|point|lat/.test(column.plain) && column.share((value) => isPoint(value, column)) > 0.8;
  const position = choices.lacks('position') && !choices.mapping.lat ? free.find(isPoints) : undefined;
  if (position) choices.take('position', position, 'it holds pairs of degrees');
}

/** The API gives a long tweet's entities apart, along with its whole text. */
function preferFullEntities(choices: Choices): void {
  const { entities, text } = choices.mapping;
  if (!entities || !text?.plain.startsWith('extendedtweet')) return;
  const full = choices.columns.find(({ plain }) => plain === 'extendedtweetentities');
  if (full) choices.take('entities', full.orElse(entities), `its name; where it is empty, "${entities.name}" is read`);
}

export function chooseDetails(choices: Choices): void {
  for (const field of PLAIN_FIELDS) if (choices.lacks(field)) chooseByName(choices, field);
  const { lat, lon, name, author, authorId, url } = choices.mapping;
  if (name && !(author ?? authorId ?? url)) choices.refuse('name', name, 'the tweets have no author');
  if (lat && !lon) choices.refuse('lat', lat, 'no column has the longitude');
  if (lon && !lat) choices.refuse('lon', lon, 'no column has the latitude');
  preferFullEntities(choices);
  checkList(choices, 'hashtags', hashtagsInCell, hashtagsIn);
  const listedHandles = (cell: string): string[] =>
    accountsInCell(cell)
      .map(({ handle }) => handle)
      .filter(isPresent);
  // The page shows whom a tweet replies to apart from its text, so those are missing from it, but turn up in others.
  const mentioned = mentionedIn(choices);
  const isKnown = (cell: string): boolean => listedHandles(cell).some((handle) => mentioned.has(handle.toLowerCase()));
  if ((choices.mapping.mentions?.share(isKnown) ?? 0) < 0.1) checkList(choices, 'mentions', listedHandles, handlesIn);
  checkLinks(choices);
  chooseByValues(choices);
}
