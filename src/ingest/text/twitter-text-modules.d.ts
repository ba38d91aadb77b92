declare module 'twitter-text/dist/extractHashtagsWithIndices' {
  export default function extract(text: string, options: { checkUrlOverlap: boolean }): { hashtag: string }[];
}

declare module 'twitter-text/dist/extractMentions' {
  export default function extract(text: string): string[];
}

declare module 'twitter-text/dist/extractReplies' {
  export default function extract(text: string): string | null;
}
