import { CompileFailure, type Span } from './diagnostic';

export const MAX_SOURCE_LENGTH = 1 << 20;
export const MAX_NESTING = 256;
/** Later phases recurse on the tree, and `a + b + c + …` grows it without any nesting in the text. */
export const MAX_TREE_HEIGHT = 1100;
export const MAX_MACRO_TOKENS = 1_000_000;
export const MAX_REREAD_TOKENS = 2_000_000;
export const MAX_ERRORS = 20;

export function exceedLimit(at: Span, message: string): never {
  throw new CompileFailure(at, message, 'limit');
}

export function exceedNesting(at: Span, what: string): never {
  exceedLimit(at, `${what} are nested more than ${MAX_NESTING} deep, which is Unwind's limit`);
}
