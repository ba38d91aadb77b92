import { phrasesOf } from '../../../model/text/word-lists';

/** Pursuits with a real chance of injury, against everyday ones, in English. */
export const RISK: Record<string, string[]> = {
  risky: phrasesOf(`skydive, skydiving, skydiver, sky diving, parachuting, base jump, base jumping, wingsuit, bungee,
    paragliding, parasailing, hang gliding, kayak, kayaking, canoeing, rafting, whitewater, white water, climbing,
    rock climb, rockclimbing, bouldering, mountaineering, abseiling, rappelling, canyoning, caving, spelunking, scuba,
    freediving, cliff diving, cliff jumping, cave diving, surfing, windsurfing, kitesurfing, kiteboarding,
    wakeboarding, jet ski, water skiing, skiing, snowboarding, snowmobiling, skateboarding, bmx, mountain biking,
    motocross, dirt bike, quad biking, drag racing, street racing, parkour, zipline, ziplining, zip line, slacklining,
    bull riding, rodeo, horse riding, horseback riding, boxing, kickboxing, mma, extreme sports`),
  'not risky': phrasesOf(`picnic, stroll, strolling, walking, jogging, yoga, pilates, meditation, meditating, golf,
    bowling, tennis, badminton, fishing, birdwatching, gardening, sunbathing, beach, sightseeing, museum, gallery,
    library, books, reading a book, poetry, blogging, painting, knitting, photography, cooking, baking, restaurant,
    brunch, dinner, shopping, movie, movies, film, cinema, theatre, theater, music, concert, singing, karaoke, dancing,
    chess, board games, video games, gaming, spa, massage, sauna, relaxing, nap`),
};
