const COMMON = {
  'user.fields': 'id,username,name,location,verified,public_metrics',
  'place.fields': 'id,full_name,country,country_code,geo',
};

/** What to ask for, as X's guides name it. */
export const TWEET_FIELDS = {
  ...COMMON,
  'tweet.fields':
    'id,text,author_id,created_at,lang,conversation_id,in_reply_to_user_id,referenced_tweets,note_tweet,entities,geo,public_metrics',
  expansions:
    'author_id,in_reply_to_user_id,referenced_tweets.id,referenced_tweets.id.author_id,entities.mentions.username,geo.place_id',
};

/** The same as X's OpenAPI file names it, for a server that refuses the older names. */
export const POST_FIELDS = {
  ...COMMON,
  'post.fields': 'id,text,created_at,lang,conversation_id,note_post,entities,geo,public_metrics',
  expansions: 'author_id,in_reply_to_user_id,referenced_posts,entities.mentions.username,geo.place_id',
};
