// The program as the machine loads it. Functions are compiled and addresses given out on first use, so an image only
// ever grows, and a replay that shares it finds everything where the first run left it.
import type { Profile } from '../profiles/profile';
import {
  type Base,
  type ClassEntity,
  destructorOf,
  type Field,
  type FunctionEntity,
  type Variable,
} from '../semantics/model/entities';
import { alignOf, alignUp, layoutOf, placeOf, sizeOf } from '../semantics/model/layout';
import { typeInfoName } from '../semantics/model/mangling';
import type { Program } from '../semantics/model/program';
import { virtualBasesOf } from '../semantics/model/subobjects';
import type { Target } from '../semantics/model/target';
import { classType, integerRepresentation, type Type, unqualified, withoutReference } from '../semantics/model/types';
import { CompileFailure, isInLibrary, type Span, USER_FILE } from '../syntax/diagnostic';
import { type AddressSpace, addressSpaceOf, GAP } from './address-space';
import { attributeOf, Code, type Visibility } from './code';
import { ConstantPool } from './constant-pool';
import { isField } from './objects';
import { integerScalar, Scalar } from './opcodes';
import { Vtables } from './vtables';

const FUNCTION_SPACING = 16;
const PROGRAM_START: Span = { file: USER_FILE, line: 1, column: 1, endLine: 1, endColumn: 1 };

function visibilityOf(entity: FunctionEntity): Visibility {
  // What a lambda's function pointer points to only passes the call on.
  if (entity.form === 'free' && entity.parent?.kind === 'class' && entity.parent.isClosure) return 'library';
  if (!isInLibrary(entity.at) && entity.body) return entity.isImplicit ? 'silent' : 'user';
  return attributeOf(entity, 'steppable') === undefined ? 'library' : 'steppable';
}

export interface Method {
  function: FunctionEntity;
  /** Added to the object's address. */
  shift: number;
}

export class Image {
  readonly target: Target;
  readonly profile: Profile;
  readonly space: AddressSpace;
  readonly vtables: Vtables;
  readonly constants: ConstantPool;
  readonly boot = new Code({ kind: 'boot' }, 'library', '');
  readonly pointerScalar: Scalar;
  /** In order of address. */
  readonly statics = new Map<Variable, number>();
  readonly typesByInfo = new Map<number, Type>();
  /** A pointer to member function is a position here, from 1. */
  readonly methods: Method[] = [];
  staticsEnd: number;
  /** Of any code compiled so far. */
  mostRegisters = 1;

  private readonly codes = new Map<FunctionEntity, Code>();
  private readonly initializers = new Map<string, Code>();
  private readonly functions: FunctionEntity[] = [];
  private readonly functionAddresses = new Map<FunctionEntity, number>();
  private readonly methodPointers = new Map<string, number>();
  private readonly typeInfos = new Map<string, number>();
  private readonly globals: Set<Variable>;

  constructor(readonly program: Program) {
    this.target = program.target;
    this.profile = program.target.dialect.profile;
    this.space = addressSpaceOf(this.profile);
    this.vtables = new Vtables(this.target, this.space.vtables);
    this.constants = new ConstantPool(this.space.constants, this.profile.layout.pointerSize, () => tooBig('constants'));
    this.pointerScalar = integerScalar(this.profile.layout.pointerSize, false);
    this.staticsEnd = this.space.statics.start;
    this.globals = new Set(program.globals);
  }

  sizeOf(type: Type): number {
    return sizeOf(type, this.target);
  }

  alignOf(type: Type): number {
    return alignOf(type, this.target);
  }

  /** What pointer arithmetic counts in. */
  strideOf(type: Type): number {
    return Math.max(1, this.sizeOf(type));
  }

  /** The bytes that are the object's alone, even when it is a base. */
  dataSizeOf(type: Type): number {
    if (type.kind !== 'class') return this.sizeOf(type);
    const { isEmpty, nonVirtualSize } = layoutOf(type.entity, this.target);
    return isEmpty ? 0 : nonVirtualSize;
  }

  scalarOf(type: Type): Scalar {
    const integer = integerRepresentation(type);
    if (integer) return integerScalar(integer.bytes, integer.signed);
    if (type.kind === 'float') return type.bytes === 4 ? Scalar.f32 : Scalar.f64;
    return this.pointerScalar;
  }

  positionOf(field: Field): { offset: number; bit: number } {
    const { offset, bitOffset } = placeOf(field, this.target);
    return { offset, bit: bitOffset };
  }

  baseOffset({ derived, entity }: Base): number {
    return layoutOf(derived, this.target).bases.get(entity) ?? 0;
  }

  virtualBaseOffset(complete: ClassEntity, base: ClassEntity): number {
    return layoutOf(complete, this.target).virtualBases.get(base) ?? 0;
  }

  /** Where a member or base is in a complete object of `owner`. */
  partOffset(owner: ClassEntity, part: Base | Field): number {
    if (isField(part)) return this.positionOf(part).offset;
    return part.isVirtual ? this.virtualBaseOffset(owner, part.entity) : this.baseOffset(part);
  }

  hasVirtualBases(entity: ClassEntity): boolean {
    return layoutOf(entity, this.target).virtualBases.size > 0;
  }

  /** Its virtual bases, its other bases and its members, in the order of construction. */
  partsOf(entity: ClassEntity): (Base | Field)[] {
    return [...virtualBasesOf(entity), ...entity.bases.filter(({ isVirtual }) => !isVirtual), ...entity.fields];
  }

  hasVtable(entity: ClassEntity): boolean {
    return layoutOf(entity, this.target).vptrOffset !== undefined;
  }

  /** The bytes before an array from `new[]`. The last `size_t` of them holds its length. */
  cookieSize(element: Type, deleteNeedsSize: boolean): number {
    const { pointerSize, alignsCookie, cookieForSizedDelete } = this.profile.layout;
    if (!destructorOf(element) && !(deleteNeedsSize && cookieForSizedDelete)) return 0;
    return alignsCookie ? Math.max(pointerSize, this.alignOf(element)) : pointerSize;
  }

  codeOf(entity: FunctionEntity): Code {
    let code = this.codes.get(entity);
    if (!code)
      this.codes.set(
        entity,
        (code = new Code({ kind: 'function', function: entity }, visibilityOf(entity), entity.at.file)),
      );
    return code;
  }

  hookCode(name: string): Code {
    const entity = this.program.hooks.get(name);
    if (!entity) throw new Error(`The library has no ${name} hook`);
    return this.codeOf(entity);
  }

  initializerCode(variable: Variable, isConstant: boolean): Code {
    const key = `${variable.id}:${isConstant}`;
    const visibility = isConstant || isInLibrary(variable.at) ? 'library' : 'user';
    const code =
      this.initializers.get(key) ??
      new Code({ kind: 'initializer', variable, isConstant }, visibility, variable.at.file);
    this.initializers.set(key, code);
    return code;
  }

  functionAddress(entity: FunctionEntity): number {
    let address = this.functionAddresses.get(entity);
    if (address === undefined) {
      address = this.space.functions.start + FUNCTION_SPACING * (this.functions.push(entity) - 1);
      this.functionAddresses.set(entity, address);
    }
    return address;
  }

  functionAt(address: number): FunctionEntity | undefined {
    const index = (address - this.space.functions.start) / FUNCTION_SPACING;
    return index >= 0 ? this.functions[index] : undefined;
  }

  methodPointer(entity: FunctionEntity, shift: number): number {
    const key = `${entity.id}:${shift}`;
    const pointer = this.methodPointers.get(key) ?? this.methods.push({ function: entity, shift });
    this.methodPointers.set(key, pointer);
    return pointer;
  }

  isGlobal(variable: Variable): boolean {
    return this.globals.has(variable);
  }

  staticAddress(variable: Variable): number {
    const { type, alignment } = variable;
    const address =
      this.statics.get(variable) ?? this.reserveStatic(this.sizeOf(type), alignment ?? this.alignOf(type));
    this.statics.set(variable, address);
    return address;
  }

  reserveStatic(size: number, alignment: number): number {
    const address = alignUp(this.staticsEnd + GAP, Math.max(alignment, 8));
    this.staticsEnd = address + size;
    if (this.staticsEnd > this.space.statics.end) tooBig('static variables');
    return address;
  }

  stringAddress(units: number[], type: Type): number {
    if (type.kind !== 'array') throw new Error('A string literal is not an array');
    return this.constants.text(units, this.sizeOf(type.element), Math.max(type.length ?? 0, units.length + 1));
  }

  typeInfoAddress(written: Type): number {
    const type = unqualified(withoutReference(written));
    let address = this.typeInfos.get(type.key);
    if (address === undefined) {
      const { typeInfo } = this.program;
      const words = new Array<number>(this.sizeOf(classType(typeInfo)) / this.profile.layout.pointerSize).fill(0);
      words[this.positionOf(typeInfo.fields[0]).offset / this.profile.layout.pointerSize] = this.constants.name(
        typeInfoName(type, this.target),
      );
      if (this.hasVtable(typeInfo)) words[0] = this.vtables.arrangementOf(typeInfo, 0).vtables[0].address;
      address = this.constants.pointers(words);
      this.typeInfos.set(type.key, address);
      this.typesByInfo.set(address, type);
    }
    return address;
  }
}

function tooBig(what: string): never {
  throw new CompileFailure(PROGRAM_START, `The program's ${what} do not fit in its address space`, 'limit');
}
