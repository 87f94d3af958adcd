// What a program declares, as the later phases see it. Lookup tables and syntax stay inside semantics.
import type { Span } from '../../syntax/diagnostic';
import type { Access, Attribute, ClassTag } from '../../syntax/tree';
import type { Expression } from './expressions';
import type { FunctionBody } from './statements';
import type { FunctionType, IntegerType, Type } from './types';

interface Declared {
  /** Unique within one compilation. */
  id: number;
  /** Empty when unnamed. A constructor has its class's name, a destructor `~Name`, a conversion `operator int`. */
  name: string;
  /** The definition where there is one. `isInLibrary(at)` tells whose it is. */
  at: Span;
  /** Only the global namespace has none. */
  parent?: Owner;
}

export type Owner = NamespaceEntity | ClassEntity | FunctionEntity | EnumEntity;

export interface NamespaceEntity extends Declared {
  kind: 'namespace';
  isInline: boolean;
}

export interface TemplateEntity extends Declared {
  kind: 'template';
}

export type TemplateArgument = { key: string } & (
  | { kind: 'type'; type: Type }
  | { kind: 'integer'; type: Type; value: bigint }
  /** A pointer, a reference or a pointer to member. */
  | { kind: 'address'; type: Type; value: Expression }
  | { kind: 'template'; template: TemplateEntity }
  | { kind: 'pack'; elements: TemplateArgument[] }
  /** Only in patterns: a value or template parameter, or with no `parameter` something computed from one. */
  | { kind: 'pattern'; parameter?: number; isExpansion: boolean }
);

export interface EnumEntity extends Declared {
  kind: 'enum';
  isScoped: boolean;
  underlying: IntegerType;
  enumerators: { name: string; value: bigint }[];
}

export interface Base {
  derived: ClassEntity;
  entity: ClassEntity;
  access: Access;
  isVirtual: boolean;
}

/** A non-static data member. An anonymous union is an unnamed field. */
export interface Field extends Declared {
  kind: 'field';
  parent: ClassEntity;
  type: Type;
  access: Access;
  isMutable: boolean;
  bitWidth?: number;
  /** The declared width, where that is more than the type has. */
  paddedWidth?: number;
  /** `[[no_unique_address]]` */
  isOverlapping?: boolean;
  /** It has the attribute `packed` of its own. */
  isPacked?: boolean;
  /** From `alignas`. */
  alignment?: number;
}

export interface ClassEntity extends Declared {
  kind: 'class';
  tag: ClassTag;
  templateArguments?: TemplateArgument[];
  attributes: Attribute[];
  parameterNames?: string[];
  isClosure: boolean;
  /** How many closures, or local classes of this name, its parent had before it. */
  ordinal?: number;
  /** Those of a closure's `operator()`. */
  callParameters?: Type[];
  declaresConstructor?: boolean;
  isComplete: boolean;
  bases: Base[];
  fields: Field[];
  /** The virtual functions that this class itself declares, an implicit virtual destructor among them. */
  virtuals: FunctionEntity[];
  /** It or a base has a virtual function. */
  isPolymorphic: boolean;
  /** A POD as C++98 defines it: the Itanium ABI does not reuse the tail padding of one. */
  isPodForLayout: boolean;
  /** Its copy and move constructors and its destructor are trivial, so a call may copy its bytes. */
  isTrivialForCalls: boolean;
  /** Absent when trivial. It has a body wherever the program can destroy such an object. */
  destructor?: FunctionEntity;
  /** From `alignas`. */
  alignment?: number;
  /** From `#pragma pack` or the attribute `packed`. */
  packing?: number;
}

export type ExceptionSpecification =
  | { kind: 'any' }
  /** `written` is how the source says it. A destructor's can be implicit, and `throw()` is this from C++17. */
  | { kind: 'noexcept'; written: 'noexcept' | 'throw()' | 'implicit' }
  /** As written: whether the compiler enforces it is the profile's to say. */
  | { kind: 'dynamic'; types: Type[] };

export interface FunctionEntity extends Declared {
  kind: 'function';
  /** `method` is any other non-static member function. */
  form: 'free' | 'method' | 'constructor' | 'destructor';
  type: FunctionType;
  templateArguments?: TemplateArgument[];
  /** Its template's parameters and type, which `__PRETTY_FUNCTION__` shows. */
  parameterNames?: string[];
  patternType?: FunctionType;
  attributes: Attribute[];
  /** Settled for every function that the program uses. */
  exceptions: ExceptionSpecification;
  isConstexpr: boolean;
  /** The compiler wrote the body, whose spans are the class's. */
  isImplicit: boolean;
  isVirtual: boolean;
  isPure: boolean;
  /** Known once its body is. */
  callsAlloca?: boolean;
  /** Every function of a direct or indirect base that this one overrides. */
  overrides: FunctionEntity[];
  /** Every function that can be called has a body, unless it is pure or an intrinsic (`__unwind_*`). */
  body?: FunctionBody;
  /** In place of a library function's body until `bodyOf` asks for it. */
  deferred?: { analyze: () => void; isOneReturn: () => boolean };
  /** For a virtual destructor, what `delete` calls once this class's destructor has run. */
  deallocator?: FunctionEntity;
}

export function bodyOf(fn: FunctionEntity): FunctionBody | undefined {
  fn.deferred?.analyze();
  return fn.body;
}

export interface Variable extends Declared {
  kind: 'variable';
  type: Type;
  /** A `static` one whose parent is a function is initialised when control first passes its declaration. */
  storage: 'automatic' | 'parameter' | 'static';
  /** The compiler made it, as for the range of a range-for. */
  isHidden: boolean;
  /** Its value may be read in a constant expression. */
  isConstant: boolean;
  /** A glvalue for a reference. With none, an automatic variable starts uninitialised. */
  initializer?: Expression;
  /** A static whose initialiser is constant: it is ready before any code runs, and takes no step. */
  hasConstantInitializer: boolean;
  /** From `alignas`. */
  alignment?: number;
  /** A variable-length array: its type has no length, and this `size_t` gives it. */
  dynamicLength?: Expression;
  /** A static that is destroyed before all that are not. */
  isThreadLocal?: boolean;
}

/** The destructor to run for an object of this type, or for each element of an array of it. */
export function destructorOf(type: Type): FunctionEntity | undefined {
  if (type.kind === 'array') return destructorOf(type.element);
  return type.kind === 'class' ? type.entity.destructor : undefined;
}
