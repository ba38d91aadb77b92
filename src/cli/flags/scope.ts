import { Flags } from '@oclif/core';
import { LIST } from './list';

const helpGroup = 'SCOPE';

export const scopeFlags = {
  since: Flags.string({ helpGroup, helpValue: 'TIME', summary: 'From this date or time on, as in 2015-11-21T15:00.' }),
  until: Flags.string({ helpGroup, helpValue: 'TIME', summary: 'Before this date or time.' }),
  tz: Flags.string({
    helpGroup,
    helpValue: 'ZONE',
    summary: 'The zone for typed dates, weekdays and hours. Default: UTC.',
  }),
  lang: Flags.string({ ...LIST, helpGroup, helpValue: 'CODE', summary: 'Tweets in any of these languages.' }),
  hashtag: Flags.string({ ...LIST, helpGroup, helpValue: 'TAG', summary: 'Tweets with any of these hashtags.' }),
  author: Flags.string({ ...LIST, helpGroup, helpValue: 'USER', summary: 'Tweets by any of these handles or ids.' }),
  retweets: Flags.boolean({ helpGroup, allowNo: true, summary: 'With --no-retweets, leave retweets out.' }),
  team: Flags.string({
    ...LIST,
    helpGroup,
    helpValue: 'NAME',
    summary: "Tweets in a team's games that carry its markers.",
  }),
  game: Flags.string({ ...LIST, helpGroup, helpValue: 'ID', summary: 'Tweets about any of these games.' }),
  'during-games': Flags.boolean({ helpGroup, summary: 'Tweets of any subject that fall within a game.' }),
  near: Flags.string({ helpGroup, helpValue: 'LAT,LON', summary: 'Tweets within --radius of this point.' }),
  radius: Flags.string({ helpGroup, helpValue: 'DISTANCE', summary: 'With its unit, as in 5mi, 8km or 500m.' }),
  bbox: Flags.string({ helpGroup, helpValue: 'W,S,E,N', summary: 'Tweets in this box of longitudes and latitudes.' }),
  places: Flags.boolean({ helpGroup, summary: "With no exact position, use the centre of a tweet's town or place." }),
  topic: Flags.string({
    ...LIST,
    helpGroup,
    helpValue: 'NAME',
    summary: 'Tweets on any of these topics, such as music.',
  }),
  set: Flags.string({ helpGroup, helpValue: 'FILE', summary: 'Topics of your own for --topic, in YAML, JSON or CSV.' }),
};
