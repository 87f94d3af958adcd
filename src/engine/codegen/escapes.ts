// Finds the variables whose address is used. Every other scalar local can live in a register.
import type { Variable } from '../semantics/model/entities';
import type { Expression } from '../semantics/model/expressions';
import type { FunctionBody, Statement } from '../semantics/model/statements';
import { handlerParts, operandsOf, partsOf, type StatementParts } from './walk';

/** How a glvalue's consumer uses it. */
type Use = 'read' | 'write' | 'address';

export class Escapes {
  readonly variables = new Set<Variable>();

  addBody(body: FunctionBody): void {
    for (const { value } of body.initializers) this.addExpression(value);
    this.addParts(handlerParts(body.handlers, body.block));
  }

  addExpression(node: Expression, use: Use = 'address'): void {
    switch (node.kind) {
      case 'variable':
        if (use === 'address' && node.variable.type.kind !== 'reference') this.variables.add(node.variable);
        return;
      case 'load':
        return this.addExpression(node.operand, 'read');
      case 'convert':
        return this.addExpression(node.operand, node.conversion === 'discard' ? 'read' : 'address');
      case 'assign':
      case 'update':
        this.addExpression(node.target, use === 'address' && node.category !== 'prvalue' ? 'address' : 'write');
        return this.addExpression(node.value);
      case 'comma':
        this.addExpression(node.left, 'read');
        return this.addExpression(node.right, use);
      case 'conditional':
        this.addExpression(node.condition);
        this.addExpression(node.whenTrue, use === 'read' ? use : 'address');
        return this.addExpression(node.whenFalse, use === 'read' ? use : 'address');
      case 'statements':
        for (const statement of node.statements) this.addStatement(statement);
        break;
      default:
    }
    for (const operand of operandsOf(node)) this.addExpression(operand);
  }

  private addStatement(node: Statement): void {
    // A returned glvalue binds a reference; any other full-expression is read or discarded.
    if (node.kind === 'return' && node.value) this.addExpression(node.value);
    else this.addParts(partsOf(node));
  }

  private addParts({ variables, expressions, statements }: StatementParts): void {
    for (const { initializer, dynamicLength } of variables) {
      if (initializer) this.addExpression(initializer);
      if (dynamicLength) this.addExpression(dynamicLength);
    }
    for (const expression of expressions) this.addExpression(expression, 'read');
    for (const statement of statements) this.addStatement(statement);
  }
}
