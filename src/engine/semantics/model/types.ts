// Types are immutable values. Two are the same type exactly when their keys are equal.
import type { FloatName, IntegerName } from '../../syntax/tree';
import type { ClassEntity, EnumEntity, TemplateArgument, TemplateEntity } from './entities';

export const CONST = 1;
export const VOLATILE = 2;

interface Common {
  key: string;
  /** `CONST | VOLATILE`. An array carries its element's. */
  cv: number;
  /** From `aligned` on a typedef. It is no part of the type's identity. */
  alignment?: number;
}

export interface VoidType extends Common {
  kind: 'void';
}
export interface NullptrType extends Common {
  kind: 'nullptr';
}
export interface IntegerType extends Common {
  kind: 'integer';
  name: IntegerName;
  bytes: 1 | 2 | 4 | 8;
  signed: boolean;
}
export interface FloatType extends Common {
  kind: 'float';
  name: FloatName;
  bytes: number;
}
export interface EnumType extends Common {
  kind: 'enum';
  entity: EnumEntity;
}
export interface ClassType extends Common {
  kind: 'class';
  entity: ClassEntity;
}
export interface PointerType extends Common {
  kind: 'pointer';
  to: Type;
}
export interface ReferenceType extends Common {
  kind: 'reference';
  to: Type;
  isRvalue: boolean;
}
export interface MemberPointerType extends Common {
  kind: 'member-pointer';
  owner: Type;
  to: Type;
}
export interface ArrayType extends Common {
  kind: 'array';
  element: Type;
  length?: number;
  /** In a pattern, the length as a template argument. */
  lengthPattern?: TemplateArgument;
}
export interface FunctionType extends Common {
  kind: 'function';
  result: Type;
  parameters: Type[];
  isVariadic: boolean;
  /** The qualifiers of a member function's object. */
  objectCv: number;
  refQualifier?: '&' | '&&';
  /** Only where the standard makes it part of the type. A declared function's own is in `exceptions`. */
  isNoexcept: boolean;
  /** In a pattern, the condition of `noexcept` as a template argument. */
  noexceptPattern?: TemplateArgument;
}

/** Appears only in the patterns that deduction matches against, never in the typed tree. */
export interface PatternType extends Common {
  kind: 'pattern';
  pattern:
    | { kind: 'parameter'; id: number; name: string }
    | { kind: 'instance'; template: TemplateEntity | number; templateArguments: TemplateArgument[] }
    | { kind: 'expansion'; of: Type }
    /** Depends on parameters, but nothing can be deduced from it. */
    | { kind: 'opaque' };
}

export type Type =
  | VoidType
  | NullptrType
  | IntegerType
  | FloatType
  | EnumType
  | ClassType
  | PointerType
  | ReferenceType
  | MemberPointerType
  | ArrayType
  | FunctionType
  | PatternType;

export const VOID: VoidType = { kind: 'void', key: 'v', cv: 0 };
export const NULLPTR: NullptrType = { kind: 'nullptr', key: 'n', cv: 0 };

const CV_MARKS = ['', 'K', 'V', 'W'];

export const classType = (entity: ClassEntity): ClassType => ({ kind: 'class', key: `c${entity.id};`, cv: 0, entity });
export const enumType = (entity: EnumEntity): EnumType => ({ kind: 'enum', key: `e${entity.id};`, cv: 0, entity });
export const pointerTo = (to: Type): PointerType => ({ kind: 'pointer', key: `p${to.key}`, cv: 0, to });

/** References to references collapse [dcl.ref]. */
export function referenceTo(to: Type, isRvalue = false): ReferenceType {
  if (to.kind === 'reference') return referenceTo(to.to, isRvalue && to.isRvalue);
  return { kind: 'reference', key: `${isRvalue ? 'o' : 'r'}${to.key}`, cv: 0, to, isRvalue };
}

export function memberPointerTo(owner: Type, to: Type): MemberPointerType {
  return { kind: 'member-pointer', key: `m${owner.key}${to.key}`, cv: 0, owner, to };
}

export function arrayOf(element: Type, length?: number, lengthPattern?: TemplateArgument): ArrayType {
  const key = `a${lengthPattern?.key ?? length ?? ''}_${element.key}`;
  return { kind: 'array', key, cv: element.cv, element, length, lengthPattern };
}

export function functionType(parts: Pick<FunctionType, 'result' | 'parameters'> & Partial<FunctionType>): FunctionType {
  const {
    result,
    parameters,
    isVariadic = false,
    objectCv = 0,
    refQualifier,
    isNoexcept = false,
    noexceptPattern,
  } = parts;
  const list = parameters.map(({ key }) => key).join('');
  const key = `f${result.key}(${list}${isVariadic ? '.' : ''})${objectCv}${refQualifier ?? ''}${isNoexcept ? '!' : (noexceptPattern?.key ?? '')};`;
  return {
    kind: 'function',
    key,
    cv: 0,
    result,
    parameters,
    isVariadic,
    objectCv,
    refQualifier,
    isNoexcept,
    noexceptPattern,
  };
}

/** The type with exactly these qualifiers. References and functions have none. */
export function withCv(type: Type, cv: number): Type {
  if (type.cv === cv || type.kind === 'reference' || type.kind === 'function') return type;
  if (type.kind === 'array') return arrayOf(withCv(type.element, cv), type.length, type.lengthPattern);
  return { ...type, cv, key: CV_MARKS[cv] + (type.cv ? type.key.slice(1) : type.key) };
}

export const addCv = (type: Type, cv: number): Type => withCv(type, type.cv | cv);
export const unqualified = (type: Type): Type => withCv(type, 0);
export const sameUnqualified = (a: Type, b: Type): boolean =>
  a.cv === b.cv ? a.key === b.key : a.kind === b.kind && unqualified(a).key === unqualified(b).key;
export const withoutReference = (type: Type): Type => (type.kind === 'reference' ? type.to : type);
export const innermostElement = (type: Type): Type => (type.kind === 'array' ? innermostElement(type.element) : type);

export const isBool = (type: Type): boolean => type.kind === 'integer' && type.name === 'bool';
export const isArithmetic = (type: Type): type is IntegerType | FloatType =>
  type.kind === 'integer' || type.kind === 'float';
export const isScalar = (type: Type): boolean =>
  isArithmetic(type) ||
  type.kind === 'enum' ||
  type.kind === 'pointer' ||
  type.kind === 'member-pointer' ||
  type.kind === 'nullptr';

/** How an integer or an enumeration is stored. */
export function integerRepresentation(type: Type): IntegerType | undefined {
  if (type.kind === 'integer') return type;
  return type.kind === 'enum' ? type.entity.underlying : undefined;
}

/** What an array or a function becomes when passed by value [conv.array] [conv.func]. */
export function decayed(type: Type): Type {
  if (type.kind === 'array') return pointerTo(type.element);
  return type.kind === 'function' ? pointerTo(type) : unqualified(type);
}
