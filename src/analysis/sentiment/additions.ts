// What the published lexicons lack or misjudge in tweets, on their scale of -4 to 4. Model-labelled.
import { phrasesOf, wordsOf } from '../../model/text/word-lists';

/** Rated in a lexicon, but mostly used as a name, a filler or a plain fact. */
export const NEUTRAL_WORDS = wordsOf(`
  like likely want wants well please pls plz help helps yeah ok okay sure certain god jesus lord united amazon
  apple party parties play plays played playing player share shares shared sharing join joined number numbers matter
  matters credit credits pay paid ticket leave leaving left stop stops stopped cut cuts cutting drop dropped hard low
  lower big huge giant giants top fan fans chance chances interest interests value values asset assets energy natural
  original solid straight clear clearly active alive allow agree agreed agreement accept accepted accepting reach
  reached reaching extend extends growing growth increase increased create created creates creating feeling prepared
  promise promised promises vision security safety justice supreme grand holiday holidays festival dear kind fit
  fitness shoot shot shots strike strikes striker defence defense defender defensive attacking offensive offense
  penalty battle battles fighter fighters rebel rebels challenge challenges charged charges demand demands alert
  warn gun guns fire ghost monster dark darkness grey gray hide hidden limited serious seriously crazy insane wild
  mystery odd block blocks blocking champion champions championship championships award awards prize trust care
  ability easy easily exclusive launched significant substantial major legal legally truth true honest honestly
  definitely determined save saved saves saving grant granted gain gains benefit benefits engage engaged responsible
  cover hand intelligence spirit grace faith jay ha rich fresh lucky special opportunity admit admits admitted`);

/** Phrases that hide a rated word or a negation. */
export const NEUTRAL_PHRASES = phrasesOf(`
  good friday, best buy, super bowl, star wars, real madrid, great britain, white sox, free kick, hot dog, dead sea,
  walking dead, no doubt, no matter, not only, not just, no wonder, why not, or not, not sure, dont know, dont forget,
  dont miss, cant believe, cant stop, cant help, never forget, no 1, better be, had better, at best, good morning`);

export const WEIGHTED_PHRASES: readonly (readonly [weight: number, phrases: string[]])[] = [
  [
    3,
    phrasesOf(`
      cant wait, cannot wait, can not wait, cant hardly wait, made my day, makes my day, over the moon, blown away,
      mind blowing, world class, top notch, well done, well played, in love, above and beyond, cant get enough,
      never been better, couldnt be happier, couldnt be better, never disappoints, stoked, psyched, phenomenal,
      masterclass, incredible, kudos, woohoo, yay, yayy, yess, hbd, ily, luv, gr8, sensational, unstoppable`),
  ],
  [
    2,
    phrasesOf(`
      looking forward, look forward, looks forward, must see, must read, must watch, must have, shout out, shoutout,
      thumbs up, hats off, way to go, bring it on, lets go, nailed it, killed it, killing it, kick ass, kicks ass,
      bad ass, badass, on point, spot on, the bomb, hell yeah, hell yes, fuck yeah, fuck yes, worth it, well worth,
      i like, i really like, we like, get well, what a goal, what a game, what a day, what a night, you rock, rocks,
      rocked, pumped, hyped, buzzing, epic, dope, legend, legendary, iconic, classy, fave, fav, yum, woo, woot, thx,
      thanx, thnx, tysm, bday, birthday, congratz, grats, props, obsessed, unreal, lucky, smashed it, no problem,
      no worries, not bad, proud of, back in action, goosebumps, hugs, xo, xoxo, adorbs`),
  ],
  [
    1,
    phrasesOf(`
      see you, join us, come join, come out, come see, finally, ready for, get ready, on time, at last, lol, lmao, yes,
      free, hope, hoping, hopefully, wish, support, friend, friends, better, win, wins, won, special, thank, i get to`),
  ],
  [
    -1,
    phrasesOf(`
      no one, too much, too many, so long, how come, at all, even, why, wait, waiting, waited, late, miss, sorry,
      lack of, apparently, so called, meh, hmm, instead of, anymore, expensive, slow, still no, still not, yet again`),
  ],
  [
    -2,
    phrasesOf(`
      on hold, hung up, let down, letdown, fed up, sick of, tired of, had enough, shut up, go away, give up, gave up,
      messed up, screwed up, too late, too long, too bad, not working, doesnt work, didnt work, wont work, broke down,
      still waiting, no response, no reply, no answer, no help, no sense, no excuse, no thanks, thanks for nothing,
      what a joke, a joke, are you kidding, get rid, what the hell, the hell, who cares, dont care, how dare, cant even,
      go home, get lost, overrated, overpriced, cancelled, canceled, stranded, unhelpful, clueless, cringe, smh, ffs,
      fml, stfu, gtfo, wth, ew, eww, yikes, argh, grr, trash, garbage, rubbish, clown, clowns, muppet, gutted, woeful,
      bottled it, flop, sloppy, unreliable, unusable, glitch, outage, hypocrite, hypocrites, bigot, bigots, thug, thugs,
      nazi, nazis, fascist, creepy, sexist, homophobic, delusional, laughable, embarrassment, shady, never again`),
  ],
  [
    -3,
    phrasesOf(`
      cant stand, rip off, ripoff, ripped off, waste of, piss off, pissed off, fuck off, fuck you, screw you, go to hell,
      shame on, the fuck, shambles, shambolic, shite, abysmal, atrocious, diabolical, scum, unacceptable, incompetent`),
  ],
];

export const WEIGHTED_EMOJI: readonly (readonly [weight: number, emoji: string])[] = [
  [3, '😍🥰😘😻🤩🥳❤♥♡💕💖💗💓💞💘💝💙💚💛💜🧡🤍❣🫶😊☺😁😀😃😄😇🤗🎉🎊'],
  [2, '🙂☻😆😋😎😉😌😚😙😗😜😝😛😺😸👍👌👏🙌💪✌🤘🤙💯🏆🥇🎂🎁🎈💐🌹💋✨🌟💃🕺🥂🍾🍻'],
  [1, '😂🤣😹😅🙏🔥🖤⭐☀🌞🌈🌸🎶🎵🤝😏'],
  [-1, '😭😐😑😕😬😳😱😴😷🤨🙃🥲🫠⚠❌🚫'],
  [-2, '😢😥😓😔😞😟🙁☹😣😖😩😫😪😒🙄😤😨😰😧😦😿😾🤦🤒🤕🤡💩👎'],
  [-3, '😠😡🤬👿💔🤢🤮🖕'],
];
