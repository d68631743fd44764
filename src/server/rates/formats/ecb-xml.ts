import type { RateFormat } from '../format.js';
import type { Element } from '../syntax/xml.js';

/** `<Cube time="…">` around a `<Cube currency="…" rate="…"/>` for each currency. */
export const ecbXml: RateFormat<Element> = {
  recognise(first) {
    if (first.name !== 'cube') return undefined;
    let day: Element | undefined;
    return (element) => {
      const { line, name, depth, attributes } = element;
      if (day && depth <= day.depth) day = undefined;
      if (attributes.has('time')) day = element;
      const quote = attributes.get('currency');
      if (name !== 'cube' || quote === undefined) return [];
      return [{ line, date: day?.attributes.get('time') ?? '', quote, rate: attributes.get('rate') ?? '' }];
    };
  },
};
