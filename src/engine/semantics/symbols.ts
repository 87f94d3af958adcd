// What a name can mean. Each symbol is the entity that later phases see, plus what only analysis needs.
import type { Span } from '../syntax/diagnostic';
import type {
  Access,
  DeclarationSyntax,
  Declarator,
  ExpressionSyntax,
  FunctionBodySyntax,
  FunctionTypeSyntax,
  InitializerSyntax,
  SimpleDeclaration,
  TemplateArgumentSyntax,
  TemplateParameterSyntax,
  TypeSyntax,
} from '../syntax/tree';
import type {
  Base,
  ClassEntity,
  EnumEntity,
  ExceptionSpecification,
  Field,
  FunctionEntity,
  NamespaceEntity,
  Owner,
  TemplateArgument,
  TemplateEntity,
  Variable,
} from './model/entities';
import type { Expression } from './model/expressions';
import { type ClassType, enumType, type FunctionType, type Type } from './model/types';
import type { Scope } from './names/scope';

/** Syntax that is analysed later, or at each use, with the scope it was written in. */
export interface Deferred<Syntax> {
  syntax: Syntax;
  scope: Scope;
}

export interface NamespaceSymbol extends NamespaceEntity {
  scope: Scope;
}

export interface EnumSymbol extends EnumEntity {
  scope: Scope;
  hasFixedType: boolean;
  isDefined?: boolean;
}

export interface BaseSymbol extends Base {
  entity: ClassSymbol;
  /** Written with a template parameter, so unqualified lookup passes it by [temp.dep]. */
  isDependent: boolean;
}

export interface FieldSymbol extends Field {
  initializer?: Deferred<InitializerSyntax>;
  /** For a capture, the constant that it copies or refers to. */
  constant?: VariableSymbol;
  /** An array declared without a size. */
  isFlexible?: boolean;
  /** Its default value is being analysed for an aggregate. */
  isBeingDefaulted?: boolean;
}

export interface ClassSymbol extends ClassEntity {
  type: ClassType;
  scope: Scope;
  bases: BaseSymbol[];
  fields: FieldSymbol[];
  virtuals: FunctionSymbol[];
  /** Also when it is trivial or deleted. */
  declaredDestructor?: FunctionSymbol;
  template?: TemplateSymbol;
  /** For an instance: the definition that it came from, and the values of that definition's parameters. */
  origin?: { definition: TemplateDefinition; values: TemplateArgument[]; applied: Set<OutOfLineMember> };
  /** Defines the class when it is first needed complete. */
  define?: () => void;
  /** The longest path to a base, and how many paths there are. */
  lineage: { depth: number; paths: number };
  /** Its bases and members of class type, with theirs. An array counts once. */
  nestedParts: number;
  isBeingDefined: boolean;
  isAggregate: boolean;
  isFinal: boolean;
  /** Its members are analysed only when they are used. */
  isLazy: boolean;
  isExplicitlyInstantiated?: boolean;
  hasImplicitMembers: boolean;
  /** Friend function templates are known by their name. */
  friends: (ClassSymbol | TemplateSymbol | FunctionSymbol | string)[];
  inheritsConstructorsFrom: ClassSymbol[];
  inheritedConstructors?: Map<FunctionSymbol, FunctionSymbol>;
  /** Work that waits for the outermost class to be complete [class.mem]. */
  whenComplete: (() => void)[];
  closure?: Closure;
}

export interface Capture {
  field: FieldSymbol;
  value: Expression;
}

export interface Closure {
  entity: ClassSymbol;
  enclosing: Scope;
  defaultCapture?: '=' | '&';
  captures: Map<VariableSymbol | 'this', Capture>;
}

export type SpecialMember = 'default' | 'copy' | 'move' | 'copy-assign' | 'move-assign' | 'destructor';

export interface FunctionDefinition {
  scope: Scope;
  signature: FunctionTypeSyntax;
  body: () => FunctionBodySyntax;
}

export interface Use {
  symbol: FunctionSymbol | VariableSymbol;
  at: Span;
  needsStorage?: boolean;
  /** It is dead code if any of these holds. */
  deadWhen?: (() => boolean)[];
}

export interface FunctionSymbol extends FunctionEntity {
  overrides: FunctionSymbol[];
  /** Where its declaration was written. */
  scope: Scope;
  defaults: (Deferred<ExpressionSyntax> | undefined)[];
  definition?: FunctionDefinition;
  /** Makes the body of a function that has no syntax. */
  synthesize?: () => void;
  pendingExceptions?: () => ExceptionSpecification;
  /** Decides whether a defaulted function is deleted or trivial. */
  settle?: () => void;
  /** The result as written, while it still holds `auto`. */
  placeholderResult?: Type;
  template?: TemplateSymbol;
  special?: SpecialMember;
  whyDeleted?: string;
  hasWrittenExceptions?: boolean;
  isExplicit: boolean;
  isDeleted: boolean;
  isDefaulted: boolean;
  isTrivial: boolean;
  isFinal: boolean;
  isInline: boolean;
  isExternC: boolean;
  isConversion: boolean;
  isSpecialization: boolean;
  state: 'declared' | 'wanted' | 'defining' | 'defined';
  uses: Use[];
  /** For a user's declaration of a library function: the definition it links to if it gets none. */
  fallback?: FunctionSymbol;
  /** For that library function: the declaration that the user's code sees instead. */
  redeclaredAs?: FunctionSymbol;
}

export interface VariableSymbol extends Variable {
  isDefined: boolean;
  isUsed?: boolean;
  isSpecialization?: boolean;
  /** A global with a lower one is initialised earlier. */
  priority?: number;
  /** The hidden variable whose destructor does what the attribute `cleanup` asks. */
  cleanup?: VariableSymbol;
  /** The hidden variables that hold the lengths of a variable-length array. */
  dimensions?: VariableSymbol[];
  /** Declared inline, or made from a template. */
  isInline?: boolean;
  /** A constant with its value in the class and no definition: it can be read, but has no address. */
  lacksStorage?: boolean;
  /** The parameter of a handler, which is never elided or moved from by a `throw`. */
  isCaught?: boolean;
  /** Analyses the initialiser on first need. */
  initialize?: () => void;
  /** What `decltype` gives, for a structured binding. */
  declaredType?: Type;
  /** A local whose type is the same in every instance of the template that it is in. */
  hasFixedType?: boolean;
  /** Its type is written with a template parameter. */
  hasDependentType?: boolean;
  /** Named by an init-capture: it exists only as a member of the closure. */
  isInitCapture?: boolean;
}

export interface OutOfLineMember {
  name: string;
  parameters: TemplateParameterSyntax[];
  declaration: DeclarationSyntax;
  scope: Scope;
}

/** One declaration of a template: the primary or a partial specialisation. */
export interface TemplateDefinition {
  parameters: TemplateParameterSyntax[];
  scope: Scope;
  declaration?: SimpleDeclaration;
  declarator?: Declarator;
  /** The arguments that a partial specialisation is written with. */
  written?: TemplateArgumentSyntax[];
  /** In a guide made from a constructor, how many parameters are the class's. Those make no forwarding references. */
  classParameterCount?: number;
  pattern?: TemplateArgument[];
  members: OutOfLineMember[];
}

export interface DeductionGuide {
  parameters: TemplateParameterSyntax[];
  signature: FunctionTypeSyntax;
  scope: Scope;
  isExplicit: boolean;
  classParameterCount?: number;
}

export interface TemplateSymbol extends TemplateEntity {
  form: 'class' | 'function' | 'alias' | 'variable';
  /** The first declaration. */
  primary: TemplateDefinition;
  /** The declaration that has the body, which may name the parameters differently. */
  definition?: TemplateDefinition;
  /** For each parameter, the declaration that gives its default. */
  defaults: (TemplateDefinition | undefined)[];
  partials: TemplateDefinition[];
  instances: Map<string, ClassSymbol | FunctionSymbol | VariableSymbol | AliasSymbol>;
  /** A function template's type, by the key of the arguments given explicitly. */
  patterns: Map<string, FunctionType>;
  aliased?: TypeSyntax;
  /** A member template with a definition of its own for this instance of its class. */
  isSpecialized?: boolean;
  guides: DeductionGuide[];
  /** Replaces the usual way of declaring an instance of a function template. */
  declareInstance?: (bound: Scope, values: TemplateArgument[]) => FunctionSymbol;
}

export interface AliasSymbol {
  kind: 'alias';
  type: Type;
  /** Written with a template parameter. */
  isDependent?: boolean;
}

/** An enumerator, or a template parameter that is not a type. */
export interface ConstantSymbol {
  kind: 'constant';
  value: TemplateArgument;
}

/** In a pattern an element can itself be an expansion. `current` is set while the pack is being expanded. */
export interface PackSymbol {
  kind: 'pack';
  elements: { named: Named; isExpansion: boolean }[];
  current?: number;
}

/** A part of a hidden variable: a structured binding, or a member of an anonymous union. */
export interface PartSymbol {
  kind: 'part';
  variable: VariableSymbol;
  select: (whole: Expression) => Expression;
}

/** A member of an anonymous union or struct inside a class. */
export interface NestedFieldSymbol {
  kind: 'nested-field';
  path: FieldSymbol[];
}

export type Named =
  | NamespaceSymbol
  | ClassSymbol
  | EnumSymbol
  | AliasSymbol
  | TemplateSymbol
  | FunctionSymbol
  | VariableSymbol
  | FieldSymbol
  | NestedFieldSymbol
  | ConstantSymbol
  | PackSymbol
  | PartSymbol
  /** Its declaration had an error, so its uses stay quiet. */
  | { kind: 'broken' };

// Analysis makes every entity, so each one is a symbol.
export const asClass = (entity: ClassEntity): ClassSymbol => entity as ClassSymbol;
export const asEnum = (entity: EnumEntity): EnumSymbol => entity as EnumSymbol;
export const asField = (entity: Field): FieldSymbol => entity as FieldSymbol;
export const asFunction = (entity: FunctionEntity): FunctionSymbol => entity as FunctionSymbol;
export const asVariable = (entity: Variable): VariableSymbol => entity as VariableSymbol;
export const asTemplate = (entity: TemplateEntity): TemplateSymbol => entity as TemplateSymbol;
export const classOf = (type: Type): ClassSymbol | undefined =>
  type.kind === 'class' ? asClass(type.entity) : undefined;

export const ownerAsClass = (owner: Owner | undefined): ClassSymbol | undefined =>
  owner?.kind === 'class' ? asClass(owner) : undefined;

export const isAllocationName = (name: string): boolean => /^operator (new|delete)/.test(name);

export const isCallable = (named: Named): named is FunctionSymbol | TemplateSymbol =>
  named.kind === 'function' || (named.kind === 'template' && named.form === 'function');

export function typeOfNamed(named: Named): Type | undefined {
  if (named.kind === 'alias' || named.kind === 'class') return named.type;
  return named.kind === 'enum' ? enumType(named) : undefined;
}

export const isTypeName = (named: Named): boolean =>
  named.kind === 'class' ||
  named.kind === 'enum' ||
  named.kind === 'alias' ||
  (named.kind === 'template' && (named.form === 'class' || named.form === 'alias'));

/** One declaration of a name in a scope. */
export interface Entry {
  named: Named;
  at: Span;
  access: Access;
  /** The class whose member it is, which for a using-declaration is the derived class. */
  holder?: ClassSymbol;
  /** Declared only as a friend, so ordinary lookup does not find it. */
  isHidden?: boolean;
  /** A function declared inside a block, which turns argument-dependent lookup off. */
  isLocal?: boolean;
  /** Those of a template template parameter, whose defaults count instead of its argument's. */
  ownParameters?: TemplateParameterSyntax[];
}

// Keys in a class's scope that no identifier can spell.
export const CONSTRUCTORS = '(constructor)';
export const DESTRUCTOR = '(destructor)';
export const CONVERSIONS = 'operator';
export function keyOfFunction({ form, isConversion, name }: FunctionSymbol): string {
  if (form === 'constructor') return CONSTRUCTORS;
  if (form === 'destructor') return DESTRUCTOR;
  return isConversion ? CONVERSIONS : name;
}
export const friendKey = (name: string): string => `(friend) ${name}`;
