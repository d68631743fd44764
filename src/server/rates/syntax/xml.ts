import { SaxesParser } from 'saxes';
import { refuse } from '../format.js';
import { slicesOf } from '../pace.js';

export interface Element {
  readonly line: number;
  /** In lower case and without a namespace prefix, like the attributes' names. */
  readonly name: string;
  readonly depth: number;
  readonly attributes: ReadonlyMap<string, string>;
}

/** The elements in the order that they open. Entities of a DTD are never expanded. */
export async function* xmlElements(text: string): AsyncGenerator<Element> {
  const parser = new SaxesParser();
  const opened: Element[] = [];
  let depth = 0;
  // XML allows nothing before its declaration, but a pasted file often has a blank line there.
  const document = text.trimStart();
  const skippedLines = text.slice(0, text.length - document.length).split('\n').length - 1;

  parser.on('opentag', (tag) => {
    const attributes = new Map<string, string>();
    for (const key in tag.attributes) attributes.set(localName(key), tag.attributes[key]?.trim() ?? '');
    opened.push({ line: parser.line + skippedLines, name: localName(tag.name), depth: depth++, attributes });
  });
  parser.on('closetag', () => depth--);
  parser.on('error', ({ message }) => {
    refuse(`The XML is broken or cut short: ${message.replace(/^\d+:\d+: |\.$/g, '')}`, parser.line + skippedLines);
  });

  for await (const slice of slicesOf(document)) {
    parser.write(slice);
    yield* opened.splice(0);
  }
  parser.close();
}

const localName = (name: string) => name.slice(name.indexOf(':') + 1).toLowerCase();
