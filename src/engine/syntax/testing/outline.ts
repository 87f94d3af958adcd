// For tests: a tree as one line of text, in which the reading that the parser chose is plain to see.
import type { Name, NamePart, TypeSyntax } from '../tree';

type Node = Record<string, unknown>;

const outlinePart = ({ text, type, templateArguments }: NamePart): string =>
  text +
  (type ? ` ${outline(type)}` : '') +
  (templateArguments ? `<${templateArguments.map(outline).join(', ')}>` : '');

const outlineName = ({ global, qualifiers, last }: Name): string =>
  (global ? '::' : '') + [...qualifiers, last].map(outlinePart).join('::');

/** A node is `(kind field …)`. A flag shows as its name, a list as `[…]`, and what is absent, false or empty not at all. */
export function outline(value: unknown): string {
  if (typeof value === 'function') return outline((value as () => unknown)());
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(outline).join(' ')}]`;
  if ('qualifiers' in value) return outlineName(value as Name);
  const node = value as Node;
  switch (node.kind) {
    case 'name':
    case 'builtin':
      return outline(node.name);
    case 'named':
      return `type:${outline(node.name)}`;
    case 'integer':
      return outline(node.value);
    case 'expression':
    case 'type':
      if (node.expression ?? node.type) return outline(node.expression ?? node.type) + (node.isExpansion ? '...' : '');
      break;
    case 'declaration':
      return outline(node.declaration);
    case 'binary':
      return `(${outline(node.left)} ${outline(node.operator)} ${outline(node.right)})`;
    case 'simple':
      // Each declarator repeats the type, and a `defined` type repeats the definition.
      return outlineFields({ ...node, kind: 'declare', type: hasOnlyType(node) ? node.type : undefined });
    case 'defined':
      return 'defined';
  }
  return outlineFields(node);
}

const hasOnlyType = ({ declarators, type }: Node): boolean =>
  (declarators as unknown[]).length === 0 && (type as TypeSyntax).kind !== 'defined';

function outlineFields({ at: _, ...fields }: Node): string {
  const shown = Object.entries(fields)
    .filter(([, field]) => field !== undefined && field !== false && field !== '')
    .filter(([, field]) => !Array.isArray(field) || field.length > 0)
    .sort(([a], [b]) => rank(a) - rank(b));
  return `(${shown.map(([key, field]) => (field === true ? key : outline(field))).join(' ')})`;
}

const rank = (key: string): number => (key === 'kind' ? 0 : key === 'name' ? 1 : 2);
