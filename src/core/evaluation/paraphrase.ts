import { isVariable } from '../registry/entry.js';
import type { Node } from '../syntax/tree.js';
import type { Scope } from './scope.js';

/** Says in full names how a tree was read, with brackets where its binding might surprise. */
export function paraphrase(node: Node, scope: Scope): string {
  const say = (part: Node) => paraphrase(part, scope);
  switch (node.type) {
    case 'number':
      return node.plain;
    case 'name': {
      const meaning = scope.meanings.get(node);
      return meaning && !isVariable(meaning) ? meaning.name : (meaning?.provenance.symbol ?? node.text);
    }
    case 'group':
      return `(${say(node.operand)})`;
    case 'negation':
      return node.operand.type === 'sum' ? `-(${say(node.operand)})` : `-${say(node.operand)}`;
    case 'power': {
      const exponent = say(node.exponent);
      return `${say(node.base)}^${node.exponent.type === 'number' && exponent.includes('/') ? `(${exponent})` : exponent}`;
    }
    case 'call':
      return `${node.name}(${node.args.map(say).join(', ')})`;
    case 'product':
    case 'sum':
      return node.rest.reduce((text, { operator, operand }) => {
        const isCompound = operator === '/' && (operand.type === 'product' || operand.type === 'sum');
        return `${text}${operator === ' ' ? ' ' : ` ${operator} `}${isCompound ? `(${say(operand)})` : say(operand)}`;
      }, say(node.first));
    case 'tolerance':
      return `${say(node.value)} ± ${say(node.spread)}`;
    case 'comparison':
      return `${say(node.left)} ${node.operator} ${say(node.right)}`;
    case 'conversion':
      return `${say(node.operand)} to ${say(node.target)}`;
  }
}
