// Tells English from other languages by their commonest words, for tweets that state no language.
import { wordsOf } from '../../model/text/word-lists';

/** Without those that are as common in another language, such as "a", "in", "is", "me", "on" and "to". */
export const ENGLISH_WORDS = wordsOf(`
  the and you your youre for with that this these those have has had are were been be being it its of at from by
  they them their there theres we our us he his him she her my i im ive ill what whats when where who why how which
  just get got going gonna go out up about all can will more some any one new now today tomorrow tonight day time night
  here than then only over after before into back still see know think need make does did do say says said because
  off again next last first people way much many very should would could if or but not please like want well yeah
  come let lets take look watch game week year morning every other another always right thats`);

/** Spanish, Portuguese, French, Italian, German, Dutch, Nordic, Polish, Turkish, Indonesian and Tagalog. */
export const FOREIGN_WORDS = wordsOf(`
  de la el que y en los las del por para con una es se lo al pero muy mas como esta este esto hoy ya mi tu te su yo si
  todo todos bien gracias cuando hay ser tiene nada gol partido vamos hola buenos quiero estoy porque jaja jajaja
  e em um uma nao com da das dos na meu minha eu ele ela voce vc pra mais muito isso foi tem vai hoje jogo bom sem
  le les des du et est une un je il pas pour qui dans sur avec ce cest jai vous nous mais au aux ne tout tres mdr moi allez quel quelle
  di che non per della sono anche ma piu gli nel alla questo ho
  der und ist nicht ich ein eine den dem mit auf zu sich auch sie wir von aber noch wie heute bei sehr
  het een ik niet dat op voor zijn maar ook naar nog wel aan
  och att det som jag inte og er ikke jeg har av ett
  nie jest jak ale tak czy
  bir ve bu cok ile ama gibi daha icin var yok
  yang dan ini itu ke dari untuk tidak ada aku kamu saya yg gak ga aja udah lagi sama juga bisa mau apa akan dengan
  nya deh sih kalo tapi jadi sudah dah tak nak kita buat malam semoga ayo kenapa sedang oleh banget bukan belum menit babak skor
  ang ng mga sa ko ako ka naman lang po ito hindi`);

/** Twitter's codes for a tweet whose language it could not tell, or that has only links, tags or emoji. */
const UNSTATED = new Set(wordsOf('und unknown zxx qam qct qht qme qst art'));
const ENGLISH = /^(?:en|eng|english)(?:$|[-_])/;

/** Whether a stated language is English. Undefined when none is stated. */
export const isEnglish = (lang: string | undefined): boolean | undefined =>
  lang === 'en' || (lang === undefined || UNSTATED.has(lang) ? undefined : ENGLISH.test(lang));

export interface Evidence {
  english: number;
  foreign: number;
  /** Words that are in no list, and not capitalised as names are. */
  unknown: number;
}

/** An unknown word counts a little against English, since most languages have no list here. */
const UNKNOWN_WORD = 1 / 6;
const BENEFIT_OF_DOUBT = 0.4;

export const looksEnglish = ({ english, foreign, unknown }: Evidence): boolean =>
  english + BENEFIT_OF_DOUBT > foreign + unknown * UNKNOWN_WORD;
