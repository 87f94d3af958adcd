import type { ClassEntity, FunctionEntity, Variable } from './entities';
import type { Target } from './target';

/** A whole program, checked and linked. */
export interface Program {
  target: Target;
  main: FunctionEntity;
  /** The library functions that the machine calls, by the argument of their `[[unwind::hook("…")]]`. */
  hooks: Map<string, FunctionEntity>;
  /** Statics outside functions, in order of initialisation: the library's that are used, then the user's. */
  globals: Variable[];
  /** `std::type_info`, whose first field is the name. */
  typeInfo: ClassEntity;
}
