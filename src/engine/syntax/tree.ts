// The syntax tree. It is immutable, so one parse of a header serves every run and one template serves every instance.
// The parser knows only roughly which names are types. Where a lone name could be a type, a value or a template
// (a template argument, `sizeof(x)`, `typeid(x)`, the callee of `x(1)`), semantics accepts either reading.
import type { Problem, Span } from './diagnostic';

export interface NamePart {
  at: Span;
  /** `f`, `~T`, `operator+`, `operator()`, `operator new[]`, `operator""_km`; `operator` for a conversion. */
  text: string;
  templateArguments?: TemplateArgumentSyntax[];
  /** As in `t.template get<0>()`. */
  hasTemplateKeyword?: boolean;
  /** The target of `operator T`, or the `decltype(e)` that starts a qualified name. */
  type?: TypeSyntax;
}

export interface Name {
  at: Span;
  global: boolean;
  qualifiers: NamePart[];
  last: NamePart;
}

export type TemplateArgumentSyntax =
  | { kind: 'type'; type: TypeSyntax; isExpansion: boolean }
  | { kind: 'expression'; expression: ExpressionSyntax; isExpansion: boolean };

export type IntegerName =
  | 'bool'
  | 'char'
  | 'signed char'
  | 'unsigned char'
  | 'wchar_t'
  | 'char8_t'
  | 'char16_t'
  | 'char32_t'
  | 'short'
  | 'unsigned short'
  | 'int'
  | 'unsigned int'
  | 'long'
  | 'unsigned long'
  | 'long long'
  | 'unsigned long long';
export type FloatName = 'float' | 'double' | 'long double';
export type ClassTag = 'class' | 'struct' | 'union';
export type Access = 'public' | 'protected' | 'private';

export interface Attribute {
  /** With its namespace: `nodiscard`, `unwind::role`. GNU attributes lose their underscores: `packed`. */
  name: string;
  /** The text of the first string argument. */
  argument?: string;
  /** The priority of `constructor`, `destructor` and `init_priority`, or the function of `cleanup`. */
  value?: ExpressionSyntax;
}

export interface Decorations {
  attributes: Attribute[];
  alignments: TemplateArgumentSyntax[];
}

/** A declarator is folded into its type: `int *f(char)` is a function whose result is a pointer. */
export type TypeSyntax = { at: Span } & (
  | { kind: 'builtin'; name: IntegerName | FloatName | 'void' }
  | { kind: 'named'; name: Name; hasTypename: boolean }
  | { kind: 'elaborated'; tag: ClassTag | 'enum'; name: Name }
  /** The class or enumeration in `defines` of the enclosing declaration. */
  | { kind: 'defined'; definition: ClassSyntax | EnumSyntax }
  | { kind: 'auto'; isDecltypeAuto: boolean }
  /** Constructors, destructors and conversion functions have no written result. */
  | { kind: 'none' }
  | { kind: 'decltype'; operand: ExpressionSyntax; isGnuTypeof: boolean }
  | { kind: 'underlying'; of: TypeSyntax }
  | { kind: 'qualified'; type: TypeSyntax; isConst: boolean; isVolatile: boolean }
  | { kind: 'pointer'; to: TypeSyntax }
  | { kind: 'reference'; to: TypeSyntax; isRvalue: boolean }
  | { kind: 'member-pointer'; owner: Name; to: TypeSyntax }
  | { kind: 'array'; element: TypeSyntax; length?: ExpressionSyntax }
  | FunctionTypeSyntax
);

export interface FunctionTypeSyntax {
  kind: 'function';
  at: Span;
  /** The trailing return type, where there is one. */
  result: TypeSyntax;
  hasTrailingResult: boolean;
  /** Empty for `(void)`. */
  parameters: ParameterSyntax[];
  isVariadic: boolean;
  isConst: boolean;
  isVolatile: boolean;
  refQualifier?: '&' | '&&';
  exceptions?: ExceptionsSyntax;
}

export type ExceptionsSyntax =
  | { kind: 'noexcept'; at: Span; condition?: ExpressionSyntax }
  /** Microsoft's `throw(...)` is left out of the tree. */
  | { kind: 'dynamic'; at: Span; types: { type: TypeSyntax; isExpansion: boolean }[] };

export interface ParameterSyntax {
  at: Span;
  name?: string;
  type: TypeSyntax;
  isPack: boolean;
  defaultValue?: ExpressionSyntax;
}

export type TemplateParameterSyntax = {
  at: Span;
  name?: string;
  isPack: boolean;
  defaultValue?: TemplateArgumentSyntax;
} & (
  { kind: 'type' } | { kind: 'value'; type: TypeSyntax } | { kind: 'template'; parameters: TemplateParameterSyntax[] }
);

export type Encoding = '' | 'u8' | 'u' | 'U' | 'L';
export type UnaryOperator = '+' | '-' | '!' | '~' | '*' | '&' | '++' | '--';
export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '<<' | '>>' | '&' | '|' | '^';
export type ComparisonOperator = '==' | '!=' | '<' | '>' | '<=' | '>=';
export type BinaryOperator =
  ArithmeticOperator | ComparisonOperator | `${ArithmeticOperator}=` | '=' | '<=>' | '&&' | '||' | ',' | '.*' | '->*';
export type CastStyle = 'c' | 'static_cast' | 'dynamic_cast' | 'const_cast' | 'reinterpret_cast';

export interface BracedSyntax {
  kind: 'braced';
  at: Span;
  elements: ExpressionSyntax[];
}

export type InitializerSyntax =
  /** `= e`, and `= {…}` with a braced value. */
  | { kind: 'copy'; at: Span; value: ExpressionSyntax }
  | { kind: 'parenthesized'; at: Span; values: ExpressionSyntax[] }
  | BracedSyntax;

export interface CaptureSyntax {
  at: Span;
  /** `this` with `byReference` is `[this]`; without, `[*this]`. */
  name: string;
  byReference: boolean;
  isExpansion: boolean;
  initializer?: InitializerSyntax;
}

export interface LambdaSyntax {
  kind: 'lambda';
  at: Span;
  defaultCapture?: '=' | '&';
  captures: CaptureSyntax[];
  templateParameters: TemplateParameterSyntax[];
  /** Its result is `auto` when none is written, and it is const unless the lambda is `mutable`. */
  signature: FunctionTypeSyntax;
  body: BlockSyntax;
}

export type ExpressionSyntax = { at: Span } &
  /** `userSuffix` is the suffix of a user-defined literal, and `spelling` the text before it. */
  (
    | {
        kind: 'integer';
        value: bigint;
        isDecimal: boolean;
        isUnsigned: boolean;
        longs: 0 | 1 | 2;
        spelling: string;
        userSuffix?: string;
      }
    | { kind: 'float'; value: number; type: FloatName; spelling: string; userSuffix?: string }
    /** `units` are code units; several make a multi-character constant. */
    | { kind: 'character'; units: number[]; encoding: Encoding; userSuffix?: string }
    /** Adjacent literals are joined. `units` has no terminator. */
    | { kind: 'string'; units: number[]; encoding: Encoding; userSuffix?: string }
    | { kind: 'boolean'; value: boolean }
    | { kind: 'nullptr' }
    | { kind: 'this' }
    | { kind: 'name'; name: Name }
    | { kind: 'parenthesized'; inner: ExpressionSyntax }
    | { kind: 'unary'; operator: UnaryOperator; operand: ExpressionSyntax }
    | { kind: 'postfix'; operator: '++' | '--'; operand: ExpressionSyntax }
    | { kind: 'binary'; operator: BinaryOperator; left: ExpressionSyntax; right: ExpressionSyntax }
    /** GNU `a ?: b` has no `whenTrue`. */
    | { kind: 'conditional'; condition: ExpressionSyntax; whenTrue?: ExpressionSyntax; whenFalse: ExpressionSyntax }
    | { kind: 'call'; callee: ExpressionSyntax; values: ExpressionSyntax[] }
    | { kind: 'subscript'; object: ExpressionSyntax; index: ExpressionSyntax }
    | { kind: 'member'; object: ExpressionSyntax; isArrow: boolean; name: Name }
    | { kind: 'cast'; style: CastStyle; type: TypeSyntax; operand: ExpressionSyntax }
    /** `int(x)`, `typename T::U(x)` and `T{x}`. A plain `T(x)` is a call. */
    | { kind: 'construct'; type: TypeSyntax; initializer: InitializerSyntax }
    | { kind: 'sizeof' | 'alignof' | 'typeid'; operand: TemplateArgumentSyntax }
    | { kind: 'sizeof-pack'; name: string }
    | { kind: 'noexcept'; operand: ExpressionSyntax }
    /** For `new T[n][4]`, `type` is the array type, whose outer length need not be constant. */
    | { kind: 'new'; global: boolean; placement: ExpressionSyntax[]; type: TypeSyntax; initializer?: InitializerSyntax }
    | { kind: 'delete'; global: boolean; isArray: boolean; operand: ExpressionSyntax }
    | { kind: 'throw'; operand?: ExpressionSyntax }
    | { kind: 'expansion'; pattern: ExpressionSyntax }
    /** `(left op ... op right)`; a unary fold lacks one side. */
    | { kind: 'fold'; operator: BinaryOperator; left?: ExpressionSyntax; right?: ExpressionSyntax }
    | { kind: 'designated'; member: string; initializer: InitializerSyntax }
    /** C's `[index] = value`, in a braced list. */
    | { kind: 'indexed'; index: ExpressionSyntax; value: ExpressionSyntax }
    /** `__is_class(T)`: any name that starts `__is_` or `__has_` and is listed in `traits.ts`. */
    | { kind: 'trait'; name: string; operands: TemplateArgumentSyntax[] }
    | { kind: 'offsetof'; type: TypeSyntax; designator: ExpressionSyntax }
    | { kind: 'va-arg'; list: ExpressionSyntax; type: TypeSyntax }
    /** GNU `&&label`. */
    | { kind: 'label-address'; label: string }
    /** GNU `({ … })`. */
    | { kind: 'statement'; block: BlockSyntax }
    | BracedSyntax
    | LambdaSyntax
  );

export interface BlockSyntax {
  kind: 'block';
  at: Span;
  statements: StatementSyntax[];
}

export interface HandlerSyntax {
  /** From `catch` to the closing parenthesis. */
  at: Span;
  /** Absent for `catch (...)`. */
  parameter?: ParameterSyntax;
  body: BlockSyntax;
}

export type ConditionSyntax = ExpressionSyntax | SimpleDeclaration;

export type StatementSyntax = { at: Span } & (
  | BlockSyntax
  | { kind: 'empty' }
  | { kind: 'expression'; expression: ExpressionSyntax }
  | { kind: 'declaration'; declaration: DeclarationSyntax }
  | {
      kind: 'if';
      isConstexpr: boolean;
      setup?: StatementSyntax;
      condition: ConditionSyntax;
      whenTrue: StatementSyntax;
      whenFalse?: StatementSyntax;
    }
  | { kind: 'switch'; setup?: StatementSyntax; condition: ConditionSyntax; body: StatementSyntax }
  | { kind: 'while'; condition: ConditionSyntax; body: StatementSyntax }
  | { kind: 'do'; body: StatementSyntax; condition: ExpressionSyntax }
  | {
      kind: 'for';
      setup?: StatementSyntax;
      condition?: ConditionSyntax;
      step?: ExpressionSyntax;
      body: StatementSyntax;
    }
  | {
      kind: 'range-for';
      setup?: StatementSyntax;
      element: SimpleDeclaration;
      range: ExpressionSyntax;
      body: StatementSyntax;
    }
  /** `default:` has no value, and GNU `case 1 ... 5:` has a `last`. */
  | { kind: 'case'; value?: ExpressionSyntax; last?: ExpressionSyntax; statement: StatementSyntax }
  | { kind: 'label'; name: string; statement: StatementSyntax }
  | { kind: 'goto'; label: string }
  /** GNU `goto *address;` */
  | { kind: 'computed-goto'; address: ExpressionSyntax }
  | { kind: 'break' | 'continue' }
  | { kind: 'return'; value?: ExpressionSyntax }
  | { kind: 'try'; body: BlockSyntax; handlers: HandlerSyntax[] }
);

export type Specifier =
  | 'typedef'
  | 'static'
  | 'extern'
  | 'mutable'
  | 'thread_local'
  | 'register'
  | 'inline'
  | 'virtual'
  | 'explicit'
  | 'friend'
  | 'constexpr'
  | 'consteval'
  | 'constinit';

export interface MemberInitializerSyntax {
  at: Span;
  /** A member or a base. Either is a `named` type, except `decltype(e)`. */
  target: TypeSyntax;
  initializer: InitializerSyntax;
  isExpansion: boolean;
}

export interface FunctionBodySyntax {
  initializers: MemberInitializerSyntax[];
  block: BlockSyntax;
  /** Those of a function-try-block. */
  handlers: HandlerSyntax[];
}

export interface Declarator {
  /** The name, or the whole declarator when it has none. */
  at: Span;
  /** Absent for an unnamed bit-field and for a structured binding. */
  name?: Name;
  bindings?: { at: Span; name: string }[];
  type: TypeSyntax;
  /** A pure specifier is `isPure`, and is not here. */
  initializer?: InitializerSyntax;
  bitWidth?: ExpressionSyntax;
  /** Its own and those of the specifiers, without those of the other declarators. */
  decorations?: Decorations;
  isPure: boolean;
  isOverride: boolean;
  isFinal: boolean;
  /** A function, because a library body is parsed on first use. */
  body?: (() => FunctionBodySyntax) | 'default' | 'delete';
}

/** Variables, functions, typedefs, classes and enumerations. `struct S;` and `friend T;` have only a `type`. */
export interface SimpleDeclaration {
  kind: 'simple';
  at: Span;
  specifiers: Specifier[];
  /** That of `explicit(…)`. */
  explicitCondition?: ExpressionSyntax;
  /** From anywhere in the declaration. */
  attributes: Attribute[];
  alignments: TemplateArgumentSyntax[];
  /** Directly or by an enclosing block. `extern "C" int x;` also has the specifier `extern`. */
  isExternC: boolean;
  type: TypeSyntax;
  defines?: ClassSyntax | EnumSyntax;
  declarators: Declarator[];
}

export interface BaseSyntax {
  at: Span;
  type: TypeSyntax;
  access?: Access;
  isVirtual: boolean;
  isExpansion: boolean;
}

export interface ClassSyntax {
  kind: 'class';
  at: Span;
  tag: ClassTag;
  name?: Name;
  isFinal: boolean;
  attributes: Attribute[];
  alignments: TemplateArgumentSyntax[];
  /** The `#pragma pack` in force. */
  packing?: number;
  bases: BaseSyntax[];
  members: DeclarationSyntax[];
}

export interface EnumSyntax {
  kind: 'enum';
  at: Span;
  name?: Name;
  isScoped: boolean;
  underlying?: TypeSyntax;
  /** It has the attribute `packed`, and so the smallest type that will do. */
  isPacked: boolean;
  /** Absent for an opaque declaration. */
  enumerators?: { at: Span; name: string; value?: ExpressionSyntax }[];
}

/** A linkage block leaves no node: its declarations stand in its place. `namespace a::b` is two nested nodes. */
export type DeclarationSyntax = { at: Span } & (
  | SimpleDeclaration
  /** No parameters make an explicit specialisation. A member of a class template nests one node in another. */
  | { kind: 'template'; parameters: TemplateParameterSyntax[]; declaration: DeclarationSyntax }
  | { kind: 'instantiation'; isExtern: boolean; declaration: SimpleDeclaration }
  | { kind: 'deduction-guide'; name: string; isExplicit: boolean; signature: FunctionTypeSyntax }
  | { kind: 'namespace'; name?: string; isInline: boolean; declarations: DeclarationSyntax[] }
  | { kind: 'namespace-alias'; name: string; target: Name }
  | { kind: 'using-directive'; target: Name }
  | { kind: 'using-enum'; target: Name }
  | { kind: 'using'; targets: { name: Name; isExpansion: boolean }[] }
  | { kind: 'alias'; name: string; type: TypeSyntax; defines?: ClassSyntax | EnumSyntax }
  | { kind: 'static-assert'; condition: ExpressionSyntax; message?: string }
  | { kind: 'access'; access: Access }
);

/** One library file, parsed by itself: the user's macros do not reach into it. */
export interface Header {
  name: string;
  includes: Header[];
  declarations: DeclarationSyntax[];
  /** Syntax errors in it or in what it includes. A sound library has none. */
  problems?: Problem[];
}

export interface TranslationUnit {
  /** The headers that the user's file names, with the line of each `#include`. */
  includes: { header: Header; line: number }[];
  /** Whether it names a builtin function, whose header is then needed. */
  usesBuiltins: boolean;
  declarations: DeclarationSyntax[];
}
