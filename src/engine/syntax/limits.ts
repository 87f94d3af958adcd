import { CompileFailure, type Span } from './diagnostic';

export const MAX_SOURCE_LENGTH = 1 << 20;
export const MAX_NESTING = 256;
/** Each level passes through the whole grammar, and so takes several times the stack of a bracket. */
export const MAX_LAMBDA_NESTING = 64;
/** Later phases recurse on the tree, and `a + b + c + …` grows it without any nesting in the text. */
export const MAX_TREE_HEIGHT = 1100;
export const MAX_MACRO_PARAMETERS = 256;
export const MAX_MACRO_TOKENS = 1_000_000;
export const MAX_REREAD_TOKENS = 2_000_000;
export const MAX_ERRORS = 20;

export function exceedLimit(at: Span, message: string): never {
  throw new CompileFailure(at, message, 'limit');
}

export function exceedNesting(at: Span, what: string, limit: number = MAX_NESTING): never {
  exceedLimit(at, `${what} are nested more than ${limit} deep, which is Unwind's limit`);
}

export function exceedChain(at: Span): never {
  exceedLimit(at, "this chain of operators or branches is longer than Unwind's limit of about 1,000; split it up");
}
