// Finds the variables whose address is used. Every other scalar local can live in a register.
import type { Variable } from '../semantics/model/entities';
import type { Expression } from '../semantics/model/expressions';
import type { FunctionBody, Statement } from '../semantics/model/statements';
import { handlerParts, initializersOf, operandsOf, partsOf, withInnerStatements } from './walk';

/** How a glvalue's consumer uses it. */
type Use = 'read' | 'write' | 'address';
type Operand = [node: Expression, use: Use];

function usesOfOperands(node: Expression, use: Use): Operand[] {
  switch (node.kind) {
    case 'load':
      return [[node.operand, 'read']];
    case 'convert':
      return [[node.operand, node.conversion === 'discard' ? 'read' : 'address']];
    case 'assign':
    case 'update':
      return [
        [node.target, use === 'address' && node.category !== 'prvalue' ? 'address' : 'write'],
        [node.value, 'address'],
      ];
    case 'comma':
      return [
        [node.left, 'read'],
        [node.right, use],
      ];
    case 'conditional': {
      const chosen = use === 'read' ? use : 'address';
      return [
        [node.condition, 'address'],
        [node.whenTrue, chosen],
        [node.whenFalse, chosen],
      ];
    }
    default:
      return operandsOf(node).map((operand) => [operand, 'address']);
  }
}

export class Escapes {
  readonly variables = new Set<Variable>();

  addBody(body: FunctionBody): void {
    for (const { value } of body.initializers) this.addExpression(value);
    const { variables, statements } = handlerParts(body.handlers, body.block);
    for (const value of initializersOf(variables)) this.addExpression(value);
    this.addStatements(statements);
  }

  addExpression(root: Expression, use: Use = 'address'): void {
    const pending: Operand[] = [[root, use]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [node, how] = next;
      if (node.kind === 'variable' && how === 'address' && node.variable.type.kind !== 'reference')
        this.variables.add(node.variable);
      if (node.kind === 'statements') this.addStatements(node.statements);
      for (const operand of usesOfOperands(node, how)) pending.push(operand);
    }
  }

  private addStatements(statements: Statement[]): void {
    for (const node of withInnerStatements(statements)) {
      const { variables, expressions } = partsOf(node);
      for (const value of initializersOf(variables)) this.addExpression(value);
      // A returned glvalue binds a reference; any other full-expression is read or discarded.
      for (const expression of expressions) this.addExpression(expression, node.kind === 'return' ? 'address' : 'read');
    }
  }
}
