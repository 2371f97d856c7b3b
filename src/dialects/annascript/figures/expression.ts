// A function of x is compiled to postfix by the shunting-yard method and run on a stack, so neither step recurses.
import { UNSIGNED_NUMBER } from './numbers.ts';
import { PlotFailure } from './plot-failure.ts';

const enum Op {
  Constant,
  X,
  Add,
  Subtract,
  Multiply,
  Divide,
  Power,
  Negate,
  Sin,
  Cos,
  Tan,
  Sqrt,
  /** A plain parenthesis. It only ever waits on the parser's stack. */
  Group,
}

interface Operator {
  op: Op;
  precedence: number;
}

/** The precedence of a parenthesis, plain or a function's: no operator takes it off the stack. */
const OPENER = 0;
const GROUP: Operator = { op: Op.Group, precedence: OPENER };
const NEGATE: Operator = { op: Op.Negate, precedence: 3 };

const BINARY = new Map<string, Operator>([
  ['+', { op: Op.Add, precedence: 1 }],
  ['-', { op: Op.Subtract, precedence: 1 }],
  ['*', { op: Op.Multiply, precedence: 2 }],
  ['/', { op: Op.Divide, precedence: 2 }],
  ['**', { op: Op.Power, precedence: 4 }],
]);

const OPENERS = new Map<string, Operator>([
  ['(', GROUP],
  ['sin(', { op: Op.Sin, precedence: OPENER }],
  ['cos(', { op: Op.Cos, precedence: OPENER }],
  ['tan(', { op: Op.Tan, precedence: OPENER }],
  ['sqrt(', { op: Op.Sqrt, precedence: OPENER }],
]);

/** Operators of other languages. An expression that is well formed but for these is disallowed, and not malformed. */
const FOREIGN_OPERATORS = new Set(['^', '%', '//', ',', '<', '>', '&']);

const TOKEN = new RegExp(String.raw`(${UNSIGNED_NUMBER})|(?:sin|cos|tan|sqrt)\(|([A-Za-z_]\w*)|\*\*|//|[^\t]`, 'g');

function malformed(): PlotFailure {
  return new PlotFailure('syntax', 'the expression is not well formed');
}

export class Expression {
  /** How many operators and parentheses were open at once. */
  depth = 0;
  private readonly ops: Op[] = [];
  private readonly constants: number[] = [];
  private readonly waiting: Operator[] = [];
  private readonly stack: Float64Array;
  private disallowed: string | undefined = undefined;

  /** Throws a PlotFailure. */
  constructor(text: string) {
    let wantsOperand = true;
    for (const [token, number, name] of text.matchAll(TOKEN)) {
      wantsOperand = wantsOperand ? this.readOperand(token, number, name) : this.readOperator(token);
      this.depth = Math.max(this.depth, this.waiting.length);
    }
    this.release(OPENER + 1);
    if (wantsOperand || this.waiting.length > 0) throw malformed();
    if (this.disallowed !== undefined) throw new PlotFailure('disallowed', this.disallowed);
    this.stack = new Float64Array(this.depth + 1);
  }

  /** The operations that one value takes. */
  get steps(): number {
    return this.ops.length;
  }

  /** Throws a PlotFailure if any step has no finite result. */
  valueAt(x: number): number {
    const { ops, constants, stack } = this;
    let top = -1;
    let constant = 0;
    for (const op of ops) {
      if (op <= Op.X) stack[++top] = op === Op.X ? x : constants[constant++];
      else if (op <= Op.Power) stack[--top] = applyBinary(op, stack[top], stack[top + 1]);
      else stack[top] = applyUnary(op, stack[top]);
      if (Number.isFinite(stack[top])) continue;
      throw new PlotFailure(op === Op.Sqrt ? 'disallowed' : 'syntax', `the function has no value at x = ${x}`);
    }
    return stack[0];
  }

  /** Like `readOperator`, it returns whether an operand must come next. */
  private readOperand(token: string, number: string | undefined, name: string | undefined): boolean {
    if (number !== undefined) {
      if (!Number.isFinite(Number(number))) throw new PlotFailure('syntax', 'a number is too large');
      this.constants.push(Number(number));
      this.ops.push(Op.Constant);
      return false;
    }
    if (name !== undefined) {
      if (name !== 'x') this.disallowed ??= 'the only names are x, sin(), cos(), tan() and sqrt()';
      this.ops.push(Op.X);
      return false;
    }
    const prefix = token === '-' ? NEGATE : OPENERS.get(token);
    if (prefix !== undefined) this.waiting.push(prefix);
    else if (token !== '+') throw malformed();
    return true;
  }

  private readOperator(token: string): boolean {
    const binary = BINARY.get(token);
    if (binary !== undefined) {
      // Powers group from the right.
      this.release(binary.op === Op.Power ? binary.precedence + 1 : binary.precedence);
      this.waiting.push(binary);
    } else if (token === ')') {
      this.release(OPENER + 1);
      const opener = this.waiting.pop();
      if (opener === undefined) throw malformed();
      if (opener !== GROUP) this.ops.push(opener.op);
    } else if (token === '(') {
      this.disallowed ??= 'a product needs * before its parenthesis';
      this.waiting.push(GROUP);
    } else if (FOREIGN_OPERATORS.has(token)) {
      this.disallowed ??= `"${token}" is not one of the operators + - * / **`;
    } else {
      throw malformed();
    }
    return token !== ')';
  }

  /** Emits the waiting operators that bind at least this tightly. */
  private release(precedence: number): void {
    const { waiting } = this;
    while (waiting.length > 0 && waiting[waiting.length - 1].precedence >= precedence) {
      this.ops.push((waiting.pop() as Operator).op);
    }
  }
}

function applyBinary(op: Op, left: number, right: number): number {
  switch (op) {
    case Op.Add:
      return left + right;
    case Op.Subtract:
      return left - right;
    case Op.Multiply:
      return left * right;
    case Op.Divide:
      return left / right;
    default:
      return left ** right;
  }
}

function applyUnary(op: Op, value: number): number {
  switch (op) {
    case Op.Negate:
      return -value;
    case Op.Sin:
      return Math.sin(value);
    case Op.Cos:
      return Math.cos(value);
    case Op.Tan:
      return Math.tan(value);
    default:
      return Math.sqrt(value);
  }
}
