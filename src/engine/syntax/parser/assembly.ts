// GNU `asm`. An empty one only hides values from the optimiser, so it comes down to evaluating its operands.
import { unsupported } from '../diagnostic';
import { readText } from '../literals';
import type { Token } from '../token';
import type { Decorations, ExpressionSyntax, StatementSyntax, TypeSyntax } from '../tree';
import { parseExpression } from './expressions';
import type { Parser } from './parser';
import { takeStrings } from './primaries';

interface AsmOperand {
  constraint: string;
  value: ExpressionSyntax;
}

const BLANK_OR_COMMENT = /^\s*(?:#[^\n]*)?\s*$/;

const refuse = (keyword: Token): never => unsupported(keyword, 'inline assembly');

const castTo = (type: TypeSyntax, operand: ExpressionSyntax): ExpressionSyntax => ({
  kind: 'cast',
  at: operand.at,
  style: 'c',
  type,
  operand,
});

/** (`[` name `]`)? string `(` expression `)`, or the string of a clobber. */
function parseOperands(p: Parser): AsmOperand[] {
  const operands: AsmOperand[] = [];
  while (p.at('[') || p.token.kind === 'string') {
    if (p.at('[')) p.skipGroup();
    const constraint = readText(takeStrings(p));
    if (p.at('(')) operands.push({ constraint, value: p.enclosed('(', parseExpression) });
    if (!p.accept(',')) break;
  }
  return operands;
}

/** The outputs, the inputs and the clobbers. */
function parseSections(p: Parser, keyword: Token): AsmOperand[][] {
  if (p.token.kind !== 'string' || !BLANK_OR_COMMENT.test(readText(takeStrings(p)))) refuse(keyword);
  const sections: AsmOperand[][] = [];
  while (p.at(':') || p.at('::')) {
    if (p.advance().symbol === '::') sections.push([]);
    sections.push(parseOperands(p));
  }
  return sections;
}

/** An output in a register keeps its value only with `+`, or takes that of the input which names its number. */
function effectsOf(keyword: Token, outputs: AsmOperand[], inputs: AsmOperand[]): ExpressionSyntax[] {
  const written = outputs.map(({ constraint, value: left }, index): ExpressionSyntax => {
    const { at } = left;
    const tied = inputs.find((input) => input.constraint === String(index));
    if (!tied) return /^(?:\+|=m$)/.test(constraint) ? left : refuse(keyword);
    const right = castTo({ kind: 'decltype', at, operand: left, isGnuTypeof: true }, tied.value);
    return { kind: 'binary', at, operator: '=', left, right };
  });
  return [...inputs.filter(({ constraint }) => !/^\d+$/.test(constraint)).map(({ value }) => value), ...written];
}

/** `asm` qualifier* `(` string (`:` operands)* `)` `;` */
export function parseAsm(p: Parser): StatementSyntax {
  const keyword = p.advance();
  while (p.accept('volatile') || p.accept('inline'));
  if (!p.hasGnuExtensions || !p.at('(')) refuse(keyword);
  const [outputs = [], inputs = []] = p.enclosed('(', () => parseSections(p, keyword));
  p.expect(';');
  const at = p.spanFrom(keyword);
  const statements = effectsOf(keyword, outputs, inputs).map((effect): StatementSyntax => ({
    kind: 'expression',
    at,
    expression: castTo({ kind: 'builtin', at, name: 'void' }, effect),
  }));
  return { kind: 'block', at, statements };
}

/** `asm("name")` after a declarator. The linker's name matters only if something else has it too. */
export function parseAsmLabel(p: Parser, into: Decorations): void {
  if (!p.at('asm') || !p.hasGnuExtensions) return;
  const keyword = p.advance();
  const label = readText(p.enclosed('(', takeStrings));
  const mentions = p.tokens.filter(({ text }) => text === label || text === `"${label}"`);
  if (mentions.length > 1 || label.startsWith('_Z')) unsupported(keyword, "an 'asm' label that names another symbol");
  into.attributes.push({ name: 'asm', argument: label });
}
