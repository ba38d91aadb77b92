export type { Collection } from './collection';
export { open } from './collection';
export { TweetgraphError } from './errors';
export type { QuestionName, QuestionOptions, QuestionRow } from './questions/catalog';
export type { Answer } from './questions/question';
export type { Scope } from './questions/scope';
export type { ImportOptions } from './session/import-files';
export { importFiles } from './session/import-files';
export type { OpenOptions } from './session/session';
