// Typed expressions, with every conversion, temporary and overload explicit. Three rules cover evaluation:
// - A glvalue yields an address. Whatever initialises a reference (a variable, a member, an argument, a result) is one.
// - A scalar prvalue yields a value.
// - A class or array prvalue initialises the object that its context supplies, so elision needs no node.
//   Such a prvalue is never discarded or used as an operand without a `materialize` around it.
import type { Span } from '../../syntax/diagnostic';
import type { ArithmeticOperator, ComparisonOperator } from '../../syntax/tree';
import type { Base, ClassEntity, Field, FunctionEntity, Variable } from './entities';
import type { Statement } from './statements';
import type { FunctionType, Type } from './types';

export type Category = 'lvalue' | 'xvalue' | 'prvalue';

/** `unspecified` leaves the order of the arguments to the compiler. An object or callee is first, unless `right-to-left`. */
export type EvaluationOrder = 'left-to-right' | 'right-to-left' | 'unspecified';

/** `object` is a glvalue of the class that declares the function, or that the member pointer's type names. */
export type Callee =
  | { kind: 'direct'; function: FunctionEntity; object?: Expression }
  | { kind: 'virtual'; function: FunctionEntity; object: Expression }
  | { kind: 'pointer'; pointer: Expression }
  | { kind: 'member-pointer'; pointer: Expression; object: Expression };

export type ScalarConversion =
  /** Between integers, enumerations and floats, but never to bool. */
  | 'numeric'
  /** Any scalar to bool. */
  | 'boolean'
  /** An array or function glvalue to a pointer. */
  | 'decay'
  /** The same bits or the same address under another type or category; also between pointers and integers. */
  | 'reinterpret'
  /** To void. The operand is evaluated and not read. */
  | 'discard';

export type ExpressionNode =
  /** Of an integer or enumeration type, and within its range. */
  | { kind: 'integer'; value: bigint }
  | { kind: 'float'; value: number }
  /** Zero-initialisation of any type: so also a null pointer, `nullptr` and a null member pointer. */
  | { kind: 'zero' }
  /** Default-initialisation that does nothing. */
  | { kind: 'uninitialized' }
  /** An lvalue array, or as a prvalue the initialiser of an array. Zeros follow `units` up to the type's length. */
  | { kind: 'string'; units: number[] }
  /** A variable or field of reference type yields what it refers to. */
  | { kind: 'variable'; variable: Variable }
  | { kind: 'field'; object: Expression; field: Field }
  | { kind: 'function'; function: FunctionEntity }
  | { kind: 'this' }
  /** The lvalue of the aggregate whose part, the nearest enclosing one with `bindsSelf`, is being initialised. */
  | { kind: 'aggregate-self' }
  /** Reads a glvalue. For a class or an array it is a trivial copy. */
  | { kind: 'load'; operand: Expression }
  | { kind: 'dereference'; operand: Expression }
  | { kind: 'address'; operand: Expression }
  | { kind: 'convert'; conversion: ScalarConversion; operand: Expression; standsForCall?: boolean }
  /** Of a glvalue or a pointer, where null stays null. `path` always runs from the derived class to the base. */
  | { kind: 'to-base' | 'to-derived'; operand: Expression; path: Base[] }
  /** Of a glvalue or a pointer. `to` is absent for `void*`. A glvalue that fails evaluates `onFailure`, which throws. */
  | { kind: 'dynamic-cast'; operand: Expression; from: ClassEntity; to?: ClassEntity; onFailure?: Expression }
  /** The lvalue `std::type_info`. */
  | { kind: 'type-info'; of: Type }
  /** `operand` is a pointer to a polymorphic object, and `onNull` throws. */
  | { kind: 'dynamic-type-info'; operand: Expression; onNull: Expression }
  /** `&C::m`. The member's parent is the class that the type names. */
  | { kind: 'member-address'; member: Field | FunctionEntity }
  | { kind: 'member-pointer-cast'; operand: Expression; path: Base[]; towards: 'derived' | 'base' }
  /** `object.*pointer` for a data member. */
  | { kind: 'member-at'; object: Expression; pointer: Expression }
  | { kind: 'unary'; operator: '-' | '~' | '!'; operand: Expression }
  /** Both operands have the result's type, except the count of a shift. */
  | { kind: 'arithmetic'; operator: ArithmeticOperator; left: Expression; right: Expression }
  /** Both operands have one scalar type. */
  | { kind: 'compare'; operator: ComparisonOperator; left: Expression; right: Expression }
  /** `index` is any promoted integer and counts elements. `indexFirst` is for `1 + p` and `i[p]`. */
  | { kind: 'offset'; operator: '+' | '-'; pointer: Expression; index: Expression; indexFirst: boolean }
  | { kind: 'difference'; left: Expression; right: Expression }
  | { kind: 'logical'; operator: '&&' | '||'; left: Expression; right: Expression }
  /** A branch has the node's type and category, or is a `throw`. */
  | { kind: 'conditional'; condition: Expression; whenTrue: Expression; whenFalse: Expression }
  | { kind: 'comma'; left: Expression; right: Expression }
  /** Yields `target`. `value` is a scalar prvalue, or a glvalue for the trivial assignment of a class or an array. */
  | { kind: 'assign'; target: Expression; value: Expression }
  /**
   * `op=`, `++` and `--`. The target's value is converted to `computation`, combined with `value` as by `arithmetic`
   * or `offset`, and converted back. It yields `target`, or with `yieldsOldValue` the prvalue it had.
   */
  | {
      kind: 'update';
      operator: ArithmeticOperator;
      target: Expression;
      value: Expression;
      computation: Type;
      yieldsOldValue: boolean;
    }
  /**
   * `values` match the parameters, defaults included; any more are promoted variadic arguments.
   * A glvalue for a class parameter is the parameter itself, passed on.
   */
  | { kind: 'call'; callee: Callee; signature: FunctionType; values: Expression[]; order: EvaluationOrder }
  | { kind: 'construct'; function: FunctionEntity; values: Expression[]; order: EvaluationOrder; zeroesFirst: boolean }
  /** Initialises parts in order, each destroyed again if a later one throws. A union has at most one. */
  | { kind: 'aggregate'; parts: { target: Base | Field; value: Expression; bindsSelf?: boolean }[] }
  /** `filler` is evaluated anew for each element after `elements`. Inside it, `array-index` is that element's index. */
  | { kind: 'array'; elements: Expression[]; filler?: Expression }
  | { kind: 'array-index' }
  /** A temporary. It dies with the full-expression, or with the variable that extends its life. */
  | { kind: 'materialize'; operand: Expression; extendedBy?: Variable }
  /** Initialises a hidden scalar or reference variable, then yields `body`, which can use it more than once. */
  | { kind: 'let'; variable: Variable; body: Expression }
  | NewNode
  | DeleteNode
  /** An explicit call of a destructor that is not trivial. */
  | { kind: 'destroy'; object: Expression; function: FunctionEntity; isVirtual: boolean }
  /** `operand` is a prvalue that initialises the exception object. With none it is a rethrow. */
  | { kind: 'throw'; operand?: Expression }
  /** `list` is the lvalue `va_list`. */
  | { kind: 'va-arg'; list: Expression }
  /** GNU `({ … })`: `result` is evaluated in the scope of `statements`. */
  | { kind: 'statements'; statements: Statement[]; result?: Expression };

/** [expr.new] */
export interface NewNode {
  kind: 'new';
  /** The object's type; with `length`, that of one element. */
  allocated: Type;
  /** Of any integer type, and perhaps negative. */
  length?: Expression;
  /** Called with the size, then the alignment if `passesAlignment`, then `placement`. */
  allocator: FunctionEntity;
  passesAlignment: boolean;
  placement: Expression[];
  /** The library's `operator new(size_t, void*)` or its array form, which takes no cookie. */
  isInPlace: boolean;
  /** Called when the initialiser throws: with the placement arguments, or without any as `DeleteNode` calls it. */
  deallocator?: FunctionEntity;
  /** The usual `operator delete[]` of the class takes a size, which some compilers keep in a cookie. */
  deleteNeedsSize: boolean;
  /** With `length` it is an `array` node, whose type has no length. */
  initializer: Expression;
}

/** [expr.delete] */
export interface DeleteNode {
  kind: 'delete';
  operand: Expression;
  isArray: boolean;
  /** After the pointer it may take a `size_t`, a `std::align_val_t`, or both. */
  deallocator: FunctionEntity;
  deleteNeedsSize: boolean;
  /** `::delete`, which uses `deallocator` even when the destructor is virtual. */
  isGlobal: boolean;
}

/** `type` is never a reference. */
export type Expression = ExpressionNode & { type: Type; category: Category; at: Span };
export type ExpressionOf<Kind extends Expression['kind']> = Expression & { kind: Kind };
