/** The name of the user's file. Any other file in a span is a library header. */
export const USER_FILE = 'main.cpp';

/** Lines and columns count from 1, and the end column is exclusive. Text from a macro has the span of the macro's use. */
export interface Span {
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  /** The index of its first token once macros are expanded, since a macro can put its arguments in any order. */
  order?: number;
}

/** Why compilation stopped: the program is wrong, it is valid C++ that we lack, or it is too big. */
export type Refusal = 'compile-error' | 'unsupported' | 'limit';

export interface Problem {
  severity: 'error' | 'warning' | 'note';
  at: Span;
  message: string;
  /** With an error. */
  refusal?: Refusal;
}

/** Abandons the construct under analysis. It is not an `Error`: SFINAE throws many, and stack traces are slow. */
export class CompileFailure {
  readonly notes: Problem[] = [];

  constructor(
    public at: Span,
    public message: string,
    readonly refusal: Refusal = 'compile-error',
  ) {}
}

export function fail(at: Span, message: string): never {
  throw new CompileFailure(at, message);
}

export function unsupported(at: Span, feature: string): never {
  throw new CompileFailure(at, `Unwind does not support ${feature}`, 'unsupported');
}

export const isInLibrary = (at: Span): boolean => at.file !== USER_FILE;
