import { EtalonError, either, located, quote, type Span } from '../base/errors.js';
import { nearest } from '../base/nearest.js';
import { spend } from '../base/work.js';
import { samePowers } from '../numbers/powers.js';
import { ONE, ZERO } from '../numbers/rational.js';
import { isVariable } from '../registry/lexicon-entry.js';
import { type Comparison, type Link, type Node, type NodeOf, spanning } from '../syntax/tree.js';
import type { Quantity } from '../units/quantity.js';
import { Unit } from '../units/unit.js';
import { Uncertain } from '../values/uncertain.js';
import { restates } from './brackets.js';
import { readClock } from './clock.js';
import { FUNCTIONS, type FunctionDefinition } from './functions.js';
import { isPartOf, notMixed } from './mixed-amounts.js';
import { multiplyQuantities, negateQuantity, pureNumber, raiseQuantity } from './products.js';
import { unitOf } from './read-unit.js';
import type { Scope } from './scope.js';
import { cancelled } from './simplify.js';
import { addQuantities, compareQuantities } from './sums.js';
import { withTolerance } from './tolerance.js';

const HOLDS: Record<Comparison, (order: number) => boolean> = {
  '==': (order) => order === 0,
  '!=': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

const FEET_THEN_INCHES = /^(?:.['′’] ?[-–] ?[\d /.¼-¾⅛-⅞]+["″”]|ft-[\d /.]+in)$/;

function at<T>(span: Span, compute: () => T): T {
  try {
    return compute();
  } catch (error) {
    throw located(error, { span });
  }
}

export class Evaluator {
  constructor(
    private readonly scope: Scope,
    private readonly functions: ReadonlyMap<string, FunctionDefinition> = FUNCTIONS,
  ) {}

  /** The quantity that a tree stands for, with like dimensions cancelled. */
  evaluate(node: Node): Quantity {
    return at(node, () => cancelled(this.visit(node), this.scope));
  }

  /** The same with its units as they fell, for a conversion to take on. */
  visit(node: Node, inCompound = false): Quantity {
    try {
      spend(2);
      return this.quantityOf(node, inCompound);
    } catch (error) {
      throw located(error, { span: node });
    }
  }

  private quantityOf(node: Node, inCompound: boolean): Quantity {
    const { scope } = this;
    switch (node.type) {
      case 'number': {
        const value = node.uncertainty ? Uncertain.measured(node.value, node.uncertainty) : node.value;
        return { value, unit: Unit.ONE, form: 'literal' };
      }
      case 'clock':
        return readClock(node, node.unit && this.visit(node.unit).unit, scope);
      case 'name': {
        const meaning = scope.resolve(node, inCompound);
        return isVariable(meaning) ? asOperand(meaning.quantity) : { value: ONE, unit: Unit.of(meaning), form: 'unit' };
      }
      case 'group':
        return closed(this.visit(node.operand, inCompound));
      case 'negation':
        return negateQuantity(this.visit(node.operand, inCompound));
      case 'power': {
        const base = this.visit(node.base, inCompound);
        return raiseQuantity(
          base,
          at(node.exponent, () => pureNumber(this.visit(node.exponent), 'An exponent', scope)),
          scope,
        );
      }
      case 'product':
        return this.product(node, inCompound);
      case 'sum':
        return this.sum(node);
      case 'tolerance':
        return withTolerance(this.visit(node.value), this.visit(node.spread), scope);
      case 'comparison': {
        const needsOrder = node.operator !== '==' && node.operator !== '!=';
        const order = compareQuantities(this.evaluate(node.left), this.evaluate(node.right), needsOrder, scope);
        return { value: HOLDS[node.operator](order) ? ONE : ZERO, unit: Unit.ONE, form: 'computed' };
      }
      case 'conversion': {
        const { value, unit: from } = this.visit(node.operand);
        const unit = unitOf(node.target, scope);
        const converted = scope.apply(scope.plan(from, unit), value);
        scope.confirm();
        return { value: converted, unit, form: 'converted' };
      }
      case 'call':
        return this.call(node);
    }
  }

  private sum({ first, rest }: NodeOf<'sum'>): Quantity {
    const { scope } = this;
    let total = this.visit(first);
    let previous = { node: first, unit: total.unit };
    for (const { operator, operand } of rest) {
      const term = this.visit(operand);
      const span = spanning(previous.node, operand);
      const isAlike = operator === ' ' && samePowers(previous.unit.dimension, term.unit.dimension);
      if (isAlike && !isPartOf(term.unit, previous.unit))
        at(span, () => scope.reject(notMixed(previous.unit, term.unit)));
      if (operator === '-' && FEET_THEN_INCHES.test(scope.text.slice(previous.node.end - 2, operand.end))) {
        scope.assume(
          'The inches are subtracted from the feet. If the dash only joins them, as on a drawing, leave it out.',
          span,
        );
      }
      total = at(spanning(first, operand), () => addQuantities(total, term, operator, scope));
      previous = { node: operand, unit: term.unit };
    }
    return total;
  }

  private product({ first, rest }: NodeOf<'product'>, withinCompound: boolean): Quantity {
    const isName = ({ operand }: Link<string>) => operand.type !== 'number';
    const inCompound = withinCompound || rest.filter(isName).length + (first.type === 'number' ? 0 : 1) > 1;
    let total = this.visit(first, inCompound);
    for (const { operator, operand } of rest) {
      const factor = this.visit(operand, inCompound);
      if (operator === ' ' && rest.length === 2 && first.type === 'number') this.warnOfTarget(total, factor, operand);
      if (operator !== ' ') this.scope.labels.noteProduct(total.unit, factor.unit);
      total = at(spanning(first, operand), () => {
        const isRestated = operand.type === 'group' && operator === ' ' && restates(total, factor, operand, this.scope);
        return isRestated ? total : multiplyQuantities(total, factor, operator === '/');
      });
    }
    return total;
  }

  /** `100 kg lb` is how launchers are asked to convert. */
  private warnOfTarget({ unit }: Quantity, factor: Quantity, span: Span): void {
    const other = factor.form === 'unit' && !unit.isOne && !unit.equals(factor.unit) ? factor.unit : undefined;
    if (!other || unit.dimension.length === 0 || !samePowers(unit.dimension, other.dimension)) return;
    const { text } = this.scope;
    const message = () => 'The two units are multiplied. Put * between them to say so, or "to" to convert.';
    if (text[span.start - 1] === ' ' && span.end === text.trimEnd().length)
      this.scope.assumeUnlessConfirmed(message, span);
  }

  private call({ name, args, start }: NodeOf<'call'>): Quantity {
    const definition = this.functions.get(name);
    if (!definition) {
      const suggestions = nearest(name.toLowerCase().replace(/^arc?(?=[sct])/, 'a'), FUNCTIONS.keys(), 1);
      const wayOut =
        suggestions.length > 0
          ? `Did you mean ${either(suggestions)}?`
          : `There are ${either([...FUNCTIONS.keys()], 'and')}.`;
      throw new EtalonError('UNKNOWN_FUNCTION', `${quote(name)} is not a function. ${wayOut}`, {
        span: { start, end: start + name.length },
        suggestions,
      });
    }
    const { fewest, most } = definition;
    const [first, ...others] = args.map((argument) => this.evaluate(argument));
    if (!first || args.length < fewest || args.length > most) {
      const count = most === Infinity ? `at least ${fewest}` : either([...new Set([`${fewest}`, `${most}`])]);
      const detail = `${name} takes ${count} argument${most === 1 ? '' : 's'}, and has ${args.length}. Inside its brackets a comma parts arguments.`;
      throw new EtalonError('SYNTAX_ERROR', detail);
    }
    return definition.apply([first, ...others], this.scope, name);
  }
}

/** Brackets end a reading: no unit can join it any more. */
function closed(quantity: Quantity): Quantity {
  return quantity.form === 'literal' && quantity.unit.isReading ? { ...quantity, form: 'computed' } : quantity;
}

/** No unit joins that of a constant or a defined name either, so `k_B °C` is a product of quantities. */
function asOperand(quantity: Quantity): Quantity {
  return quantity.form === 'literal' && !quantity.unit.isOne ? { ...quantity, form: 'computed' } : quantity;
}
