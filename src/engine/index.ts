// The engine's door. Everything it takes and gives is plain data, except a Recording, which answers questions.
export { compareCompilers } from './analysis/compare';
export type * from './analysis/results';
export { sweepAllocations } from './analysis/sweep';
export { librarySource } from './library';
export * from './profiles';
export { findPasteDamage, type PasteDamage, repairPaste } from './syntax/paste';
export { recordProgram, runProgram } from './trace';
export type * from './trace/events';
export type * from './trace/recording';
export type * from './trace/result';
export type * from './trace/snapshot';
