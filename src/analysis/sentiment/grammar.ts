// Words that bear on the sentiment of their neighbours. Apostrophes are left out, as they are from tokens.
import { wordsOf } from '../../model/text/word-lists';

export const NEGATIONS = wordsOf(`
  not no never none nothing nobody nowhere neither nor without hardly barely scarcely rarely zero cannot cant couldnt
  dont doesnt didnt wont wouldnt shouldnt isnt arent wasnt werent aint havent hasnt hadnt mustnt`);

export const INTENSIFIERS = wordsOf(`
  very so really too such extremely absolutely totally completely utterly incredibly truly highly deeply hugely
  seriously especially most fucking fuckin freaking frickin effing bloody hella soo sooo quite pretty super damn`);

export const SOFTENERS = wordsOf('slightly somewhat kinda sorta bit little fairly almost less partly marginally');

/** What follows one of these counts for more than what went before. */
export const CONTRASTS = wordsOf('but however');

/** Praise after one of these is only supposed: "it would be nice". */
export const SUPPOSITIONS = wordsOf('if unless whether would could should might supposed');
