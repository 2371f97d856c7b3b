// Takes the steps of a layout.
import { CompileError, createDiagnostic, type Diagnostic } from '../../../core/diagnostic.ts';
import { howToRaise, type Limits, OUTPUT_ALLOWANCE } from '../../../core/limits.ts';
import { Output } from '../../../core/output.ts';
import { describe, isTrue, Scalar, type Value } from '../values.ts';
import { type Change, SafePrinter } from './safe-print.ts';
import { Scope } from './scope.ts';
import { type Layout, Op, type Step } from './steps.ts';

/** Runs layouts, one page at a time, into a buffer that it reuses. */
export class LayoutRunner {
  private readonly out = new Output();
  private readonly scope = new Scope();
  private readonly safePrinter: SafePrinter | undefined;
  private readonly limits: Limits;
  private readonly sharedBytes: number;
  private readonly escapesValues: boolean;
  /** One for each tag, however often a loop passes it. */
  private readonly warningsByStep = new Map<Step, Diagnostic>();
  private layout!: Layout;
  private pageName = '';

  /** `sharedBytes` is the size of the configuration and the data files. */
  constructor(limits: Limits, sharedBytes: number, safe: boolean, escapesValues: boolean) {
    this.escapesValues = escapesValues;
    this.limits = limits;
    this.sharedBytes = sharedBytes;
    this.safePrinter = safe ? new SafePrinter(this.out, !escapesValues) : undefined;
  }

  /** Those of the last run. */
  get warnings(): Iterable<Diagnostic> {
    return this.warningsByStep.values();
  }

  /** `roots` are the values of ROOT_NAMES. The result is good until the next run. */
  run(layout: Layout, roots: Value[], pageName: string): Uint8Array {
    const { out } = this;
    const { steps } = layout;
    this.layout = layout;
    this.pageName = pageName;
    this.scope.start(roots);
    this.safePrinter?.start();
    this.warningsByStep.clear();
    out.length = 0;
    // Nested loops can run away without writing anything, so each step and each name counts as a byte does.
    let work = 0;
    for (let index = 0; index < steps.length; ) {
      const step = steps[index];
      index = this.take(step) ? step.target : index + 1;
      work += 1 + step.path.names.length;
      if (work + out.length > OUTPUT_ALLOWANCE) this.checkLimits(step, work);
    }
    return out.contents();
  }

  /** Returns whether the step jumps. */
  private take(step: Step): boolean {
    const { scope } = this;
    switch (step.op) {
      case Op.Text:
        this.out.append(step.bytes);
        return false;
      case Op.Print:
      case Op.PrintUnescaped:
        this.print(step, this.valueOf(step));
        return false;
      case Op.If:
        return !isTrue(scope.resolve(step.path));
      case Op.IfNot:
        return isTrue(scope.resolve(step.path));
      case Op.Jump:
        return true;
      case Op.For: {
        const value = this.valueOf(step);
        if (value.kind === 'list') return !scope.startLoop(step.slot, value.items);
        throw this.pathError('mandy-not-a-list', step, `is ${describe(value)}, but a for needs a list`);
      }
      case Op.EndFor:
        return scope.advanceLoop(step.slot);
      case Op.With:
        scope.bind(step.slot, this.valueOf(step));
        return false;
    }
  }

  private valueOf(step: Step): Value {
    const value = this.scope.resolve(step.path);
    if (value !== undefined) return value;
    throw this.pathError('mandy-missing-value', step, 'is missing', this.scope.explainMissing(step.path));
  }

  private print(step: Step, value: Value): void {
    const { out, safePrinter } = this;
    const isUnescaped = step.op === Op.PrintUnescaped || !this.escapesValues;
    if (!(value instanceof Scalar) && value.kind !== 'content') {
      const hint = value.kind === 'list' ? 'loop over it with {{ for NAME in PATH }}' : 'name one of its keys';
      throw this.pathError('mandy-not-printable', step, `is ${describe(value)}, which cannot be printed`, hint);
    }
    if (safePrinter !== undefined) {
      const change = safePrinter.print(value, isUnescaped);
      if (change !== undefined && !this.warningsByStep.has(step)) this.warn(step, change);
    } else if (value.kind === 'content') {
      out.append(value.html);
    } else {
      out.string(isUnescaped ? value.text : value.escaped);
    }
  }

  private checkLimits(step: Step, work: number): void {
    const { outputRatio, heldBytes } = this.limits;
    const { length } = this.out;
    const input = this.sharedBytes + this.layout.size + this.scope.pageBytes;
    if (work + length > OUTPUT_ALLOWANCE + input * outputRatio) {
      const message = `the layout's output and loops pass the outputRatio limit of ${outputRatio} times its input`;
      throw this.error('limit-output-ratio', step, message, `look for loops in loops, or ${howToRaise('outputRatio')}`);
    }
    if (length > OUTPUT_ALLOWANCE + heldBytes) {
      const message = `the page is larger than the heldBytes limit of ${heldBytes} bytes`;
      throw this.error('limit-held-bytes', step, message, howToRaise('heldBytes'));
    }
  }

  private pathError(code: string, step: Step, fault: string, hint?: string): CompileError {
    return this.error(code, step, `${step.path.names.join('.')} ${fault}`, hint);
  }

  private error(code: string, step: Step, message: string, hint?: string): CompileError {
    return new CompileError([this.diagnostic('error', code, step, message, hint)]);
  }

  private warn(step: Step, { code, message }: Change): void {
    this.warningsByStep.set(step, this.diagnostic('warning', code, step, message));
  }

  private diagnostic(
    severity: Diagnostic['severity'],
    code: string,
    step: Step,
    message: string,
    hint?: string,
  ): Diagnostic {
    const { filename, placeOf } = this.layout;
    return createDiagnostic(severity, code, `${message} (for ${this.pageName})`, filename, placeOf(step.at), hint);
  }
}
