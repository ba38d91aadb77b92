// The first page of the help: the commands, by what a user wants to do. A test checks that none is missing.

export type Tasks = Record<string, readonly string[]>;

export const TASKS: Record<string, Tasks> = {
  'THE MENTION NETWORK': {
    'Rank accounts': ['mentions top', 'mentions mutual', 'mentions stats'],
    'Follow one account': ['mentions profile', 'mentions ego', 'mentions path'],
    'Find groups': ['mentions communities', 'mentions flows'],
    'Test a divide': ['mentions camps', 'mentions polarization', 'mentions bridges'],
    'Find a campaign': ['coordination groups', 'coordination pairs', 'coordination evidence'],
  },
  'WHAT WAS SAID, WHEN AND WHERE': {
    'Words and links': ['words top', 'compare', 'topics', 'terms', 'urls top'],
    Hashtags: ['hashtags top', 'hashtags cooccur', 'hashtags split'],
    Conversations: ['tweets', 'threads', 'cascades'],
    Time: ['timeline', 'spikes', 'activity'],
    'Mood and authors': ['sentiment', 'countries', 'ages'],
    Games: ['games buzz', 'games finish', 'games list', 'games check', 'teams buzz', 'teams games'],
  },
  'SHOW AND SHARE': {
    'Publish or explore': ['report', 'view', 'serve'],
    'Export a network': ['export mentions', 'export hashtags', 'export urls', 'export coordination', 'export games'],
    'Export everything': ['export graph', 'export tweets'],
  },
  'GET AND KEEP TWEETS': {
    'Check a file': ['inspect', 'summary'],
    'Keep a store': ['import', 'compact', 'query'],
    'Collect live': [
      'collect',
      'collect bluesky',
      'collect mastodon',
      'collect x',
      'collect socket',
      'collect profiles',
    ],
    'Try out and set up': ['demo', 'generate', 'replay', 'completion'],
  },
};
