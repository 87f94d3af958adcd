// Just enough name lookup to parse: is a name a type, a template or a value? Semantics does the real lookup.
// All headers of a dialect declare into one tree of scopes, and each entry names its file, so a file sees only what it
// includes. What the user's file adds to a library scope goes into a shadow of it, and the library's tree is untouched.

/** In order of precedence, where one scope gives a name several meanings: a value hides a class [basic.scope.hiding]. */
const KINDS = ['variable-template', 'function', 'variable', 'type-template', 'type', 'namespace', 'unknown'] as const;
export type MeaningKind = (typeof KINDS)[number];

export interface Meaning {
  kind: MeaningKind;
  /** The members of a namespace, class or enumeration, where they are known. */
  scope?: Scope;
  /** A template parameter, or an alias of a type that mentions one. */
  isDependent?: boolean;
  isPack?: boolean;
  /** For a local label, the index of its token. */
  declaredAt?: number;
}

export const UNKNOWN: Meaning = { kind: 'unknown' };
export const VARIABLE: Meaning = { kind: 'variable' };
export const isType = ({ kind }: Meaning): boolean => kind === 'type' || kind === 'type-template';

/** A `base` is any scope whose names count as members: an inline namespace and an anonymous union are too. */
type LinkKind = 'base' | 'dependent-base' | 'directive' | 'specialization';

interface Entry {
  meaning: Meaning;
  file: string;
}

export class Scope {
  names?: Map<string, Entry[]>;
  links?: { kind: LinkKind; target: Scope; file: string }[];
  /** For the definition of a class template or of a specialisation, the `family` that links to them all. */
  family?: Scope;

  constructor(
    readonly kind: 'namespace' | 'class' | 'family' | 'enum' | 'template' | 'block',
    readonly isLibrary: boolean,
    readonly parent?: Scope,
  ) {}

  encloses(inner: Scope | undefined): boolean {
    while (inner && inner !== this) inner = inner.parent;
    return inner === this;
  }
}

/** The scopes open at a point in the text, innermost first. */
export interface Environment {
  scope: Scope;
  outer?: Environment;
}

export class LibraryScopes {
  readonly global = new Scope('namespace', true);
  /** The members of every class together, for `object.name<`, where the object's type is not known. */
  readonly members = new Scope('class', true);
}

/** Beyond this many bases and namespaces a name counts as unknown, which keeps lookup cheap whatever the input. */
const MAX_SEARCHED_SCOPES = 300;

export class Symbols {
  private readonly shadows = new Map<Scope, Scope>();

  constructor(
    readonly library: LibraryScopes,
    private readonly file: string,
    readonly isLibrary: boolean,
    /** This file and all that it includes. */
    private readonly visible: ReadonlySet<string>,
  ) {}

  newScope(kind: Scope['kind'], parent?: Scope): Scope {
    return new Scope(kind, this.isLibrary, parent);
  }

  declare(scope: Scope, name: string, meaning: Meaning): void {
    const names = (this.writable(scope).names ??= new Map<string, Entry[]>());
    const entries = names.get(name);
    const earlier = entries?.find((entry) => entry.file === this.file && entry.meaning.kind === meaning.kind);
    if (earlier) earlier.meaning = meaning.scope || !earlier.meaning.scope ? meaning : earlier.meaning;
    else if (entries) entries.push({ meaning, file: this.file });
    else names.set(name, [{ meaning, file: this.file }]);
  }

  /** Declares a namespace, class or enumeration. Every declaration of it, in whichever file, shares one scope. */
  declareScope(parent: Scope, name: string, kind: 'namespace' | 'class' | 'family' | 'enum'): Scope {
    const entries = [...(this.shadows.get(parent)?.names?.get(name) ?? []), ...(parent.names?.get(name) ?? [])];
    const earlier = entries.find(({ meaning }) => meaning.scope?.kind === kind && meaning.scope.parent === parent);
    const scope = earlier?.meaning.scope ?? this.newScope(kind, parent);
    this.declare(parent, name, {
      kind: kind === 'namespace' ? kind : kind === 'family' ? 'type-template' : 'type',
      scope,
    });
    return scope;
  }

  link(scope: Scope, kind: LinkKind, target: Scope): void {
    const links = (this.writable(scope).links ??= []);
    const isNew = !links.some((link) => link.target === target && link.kind === kind && link.file === this.file);
    if (isNew && links.length < MAX_SEARCHED_SCOPES) links.push({ kind, target, file: this.file });
  }

  /** [basic.lookup.unqual]. Before `::` and after `struct`, values are passed over. */
  lookUp(environment: Environment, name: string, skipsValues: boolean): Meaning | undefined {
    let nominated: Scope[] | undefined;
    for (let level: Environment | undefined = environment; level; level = level.outer) {
      const { scope } = level;
      const own = this.findOwn(scope, name, skipsValues);
      if (own) return own;
      if (!nominated && !scope.links && !this.shadows.get(scope)?.links) continue;
      const reachable: Scope[] = [];
      for (const { kind, target } of this.linksOf(scope)) {
        if (kind === 'directive') (nominated ??= []).push(target);
        else if (kind === 'base') reachable.push(target);
      }
      if (scope.kind === 'family') reachable.push(scope);
      // A using-directive takes effect in the namespace that encloses both it and its target [namespace.udir].
      if (nominated && scope.kind === 'namespace')
        reachable.push(...nominated.filter((target) => scope.encloses(target)));
      const found = this.search(reachable, name, skipsValues);
      if (found) return found;
    }
    return undefined;
  }

  /** [basic.lookup.qual] */
  lookUpIn(scope: Scope, name: string, skipsValues: boolean): Meaning | undefined {
    return this.findOwn(scope, name, skipsValues) ?? this.search([scope], name, skipsValues);
  }

  /** Whether some class has a member of this name and kind. Only templates and data members are recorded. */
  hasMember(name: string, kind: 'function' | 'variable', where: 'anywhere' | 'in-this-file'): boolean {
    const { members } = this.library;
    return [members, this.shadows.get(members)].some((scope) =>
      scope?.names
        ?.get(name)
        ?.some(
          ({ meaning, file }) =>
            meaning.kind === kind && (where === 'anywhere' ? this.visible.has(file) : file === this.file),
        ),
    );
  }

  private search(queue: Scope[], name: string, skipsValues: boolean): Meaning | undefined {
    for (let index = 0; index < queue.length && index < MAX_SEARCHED_SCOPES; index++) {
      const scope = queue[index];
      let found = this.findOwn(scope, name, skipsValues);
      if (found) return found;
      for (const { kind, target } of this.linksOf(scope)) {
        const meaning = kind === 'specialization' ? this.findOwn(target, name, skipsValues) : undefined;
        // Which specialisation is meant is not known, so they must agree.
        if (found && meaning && isType(found) !== isType(meaning)) return UNKNOWN;
        found ??= meaning;
        if (queue.length < MAX_SEARCHED_SCOPES && !queue.includes(target)) queue.push(target);
      }
      if (found) return found;
    }
    return undefined;
  }

  private findOwn(scope: Scope, name: string, skipsValues: boolean): Meaning | undefined {
    const shadow = scope.isLibrary && !this.isLibrary ? this.shadows.get(scope) : undefined;
    const shadowing = shadow && this.findOwn(shadow, name, skipsValues);
    const entries = scope.names?.get(name);
    if (shadowing || !entries) return shadowing;
    let best: Meaning | undefined;
    for (const { meaning, file } of entries) {
      if (!this.visible.has(file) || (skipsValues && KINDS.indexOf(meaning.kind) < KINDS.indexOf('type-template')))
        continue;
      if (!best || KINDS.indexOf(meaning.kind) < KINDS.indexOf(best.kind)) best = meaning;
    }
    return best;
  }

  private linksOf(scope: Scope): NonNullable<Scope['links']> {
    const own = scope.links?.filter(({ file }) => this.visible.has(file)) ?? [];
    const added = this.shadows.get(scope)?.links;
    return added ? own.concat(added) : own;
  }

  private writable(scope: Scope): Scope {
    if (this.isLibrary || !scope.isLibrary) return scope;
    if (!this.shadows.has(scope)) this.shadows.set(scope, this.newScope(scope.kind));
    return this.shadows.get(scope)!;
  }
}
