import type { Language } from './places';
import type { Occasion } from './waves';

export type Mood = 'glad' | 'sad';
type ByMood = Record<Mood, string[]>;

const phrases = (text: string): string[] => text.split(/\s*\|\s*/);
const moods = (glad: string, sad: string): ByMood => ({ glad: phrases(glad), sad: phrases(sad) });

// {us} and {them} are towns, {nickname} is ours, {player} is one of ours or the scorer, and {score} is the score so far.
export const FAN_PHRASES: Record<Occasion, ByMood> = {
  everyday: moods(
    `Love the new {us} kit | Great news that {player} is staying | Tickets booked, happy days
    | The {us} academy is in wonderful shape | Proud to follow the {nickname} | Lovely interview with {player}`,
    `Ticket prices at {us} are a disgrace | Worried about the injury to {player} | Another awful transfer rumour
    | The trains to the ground are terrible | The board has failed us again | Sick of waiting for a new winger`,
  ),
  buildUp: moods(
    `Strong line-up today, come on you {nickname} | Excited for {us} against {them} | Great to see {player} starting
    | On the way to the ground and feeling good | Pie, pint, sunshine, perfect`,
    `Nervous about {them} today | That line-up is a bad joke | Why is {player} starting again, awful choice
    | Stuck in horrible traffic outside the ground`,
  ),
  kickOff: moods(
    `Kick-off! Come on {us} | We are under way, great noise from the {nickname} | Kick-off, enjoy it everyone`,
    `Kick-off and I already feel sick | Under way, dreading this | Kick-off, no stupid mistakes please`,
  ),
  play: moods(
    `Lovely passing from {us} | {player} is having a brilliant game | Great save! | We look sharp and confident
    | Superb tackle by {player} | The {nickname} are pressing really well | Beautiful cross, so close
    | Best atmosphere of the season | {them} cannot cope with our midfield, love it`,
    `Dreadful defending from {us} | {player} keeps losing the ball | The referee is hopeless | Wasted another corner
    | So slow and boring | How is that not a foul, ridiculous | {them} are all over us, painful to watch
    | Terrible pass again | Never offside, awful decision`,
  ),
  goal: moods(
    `GOAL! {player} scores, {score} | GOAL {us}! Brilliant finish from {player} | What a goal by {player}! {score}
    | YES! {player} scores a beauty | Get in! Wonderful goal, {score} | {player} you hero, what a goal`,
    `Goal for {them}, {score}. Awful | {player} scores and nobody marks him, terrible | Conceded a stupid goal, {score}
    | No! Horrible goal to give away | Of course {player} scores against us, I hate this`,
  ),
  halfTime: moods(
    `Half-time, {score}. Happy with that | Good first half from {us} | Half-time and {player} has been excellent`,
    `Half-time, {score}. Poor stuff | Miserable first half from {us} | Half-time, changes badly needed`,
  ),
  fullTime: moods(
    `Full-time, {score}. Delighted | What a result for the {nickname} | Full-time and {player} was outstanding
    | Proud of that performance at the final whistle`,
    `Full-time, {score}. Gutted | Embarrassing result for {us} | Full-time, weekend ruined
    | Boos at the final whistle, shameful`,
  ),
};

export const PRESS_PHRASES: Record<Occasion, string[]> = {
  everyday: phrases('Training report from {us} | {player} talks about the season so far | Ticket news for {us} fans'),
  buildUp: phrases('Team news: {player} starts against {them} | The {nickname} are out to warm up'),
  kickOff: phrases('Kick-off: {us} and {them} are under way'),
  play: phrases('Corner to {us} | {player} shoots wide | A booking for {player} | Free kick to {them}'),
  goal: phrases('GOAL! {player} scores. {score} | GOAL: {player} makes it {score}'),
  halfTime: phrases('Half-time: {score} | The teams go in at half-time, {score}'),
  fullTime: phrases('Full-time: {score} | Match report: {us} and {them} finish {score}'),
};

export const ANSWERS = moods(
  'Spot on. | Ha, so true. | Agreed! | Well said. | Exactly this. | Thanks, mate.',
  'Nonsense. | Not for me. | Sadly true. | Are you serious? | Come off it. | Wrong again.',
);

export const AFTERTHOUGHTS = phrases(
  `Watching from the pub. | Said it all week. | My dad agrees. | Listening on the radio. | Every single time.
  | That is football. | Ask anyone in our stand. | Tea & biscuits next. | "Trust the process", they said.
  | Twenty years of this. | More later. | Just saying.`,
);

export const EMOJI = moods('⚽ | 🔥 | 🙌 | 😍 | 👏 | ❤️ | 🎉', '😡 | 😭 | 🤦 | 😩 | 💔');

export const FOREIGN_PHRASES: Record<Exclude<Language, 'en'>, Record<'goal' | 'other', ByMood>> = {
  es: {
    goal: moods('¡Golazo de {player}! {score} | ¡Gol del {us}!', 'Gol del {them}, qué desastre | Otro gol en contra'),
    other: moods('¡Vamos {us}! | Qué bien juega {player}', 'Qué mal está el {us} | {player} no da una'),
  },
  fr: {
    goal: moods('Quel but de {player} ! {score} | But pour {us} !', 'But de {them}, quelle horreur | Encore un but'),
    other: moods('Allez {us} ! | {player} est génial', '{us} me désespère | {player} est très décevant'),
  },
  de: {
    goal: moods('Tor durch {player}! {score} | Was für ein Tor!', 'Tor für {them}, furchtbar | Schon wieder ein Tor'),
    other: moods('Vorwärts, {us}! | {player} spielt großartig', '{us} ist so schwach | {player} enttäuscht'),
  },
  pt: {
    goal: moods('Golaço de {player}! {score} | Gol do {us}!', 'Gol do {them}, que vergonha | Mais um gol sofrido'),
    other: moods('Vamos, {us}! | {player} joga demais', 'O {us} está péssimo | {player} não acerta nada'),
  },
};
