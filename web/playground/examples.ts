import { button, byId, element } from './dom.js';
import type { Question } from './question.js';

const example = (topic: string, expression: string, ...options: Question['options']) => ({
  topic,
  expression,
  options,
});

export const FIRST_EXAMPLE = example('Distance', '26.2 mi to km');

const EXAMPLES = [
  example('Height', '180 cm to ft+in', ['decimals', '1']),
  example('Temperature', '98.6 °F to °C'),
  example('Money', '100 EUR to USD'),
  example('Fuel', '35 mpg to L/100km'),
  example('Download', '4.7 GB / (100 Mbit/s) to min+s'),
  example('Energy', '1/2 * 1500 kg * (72 km/h)^2 to kJ'),
  example('Uncertainty', '(2 ± 0.1) m * 3 N'),
  example('Chemistry', '90 mg/dL to mmol/L', ['via', '180.156 g/mol']),
  example('Comparison', '1 mi > 1.5 km'),
  example('A mistake', '5 kW to kWh'),
];

export function addExamples(onChoice: (question: Question) => void): void {
  const chips = EXAMPLES.map((each) => {
    const chip = button('', () => onChoice(each));
    chip.append(element('small', {}, each.topic), ' ', element('code', {}, each.expression));
    return element('li', {}, chip);
  });
  byId('examples', HTMLElement).append(...chips);
}
