import { filledOptions, type Question, typedOptions } from './question.js';

/** In a POSIX shell nothing is special between single quotes, and a single quote has to stand outside them. */
const shellQuoted = (text: string) => `'${text.replaceAll("'", `'\\''`)}'`;

export function curlCommand(question: Question, endpoint: URL, withKey: boolean): string {
  const parameters = [['expression', question.expression], ...filledOptions(question)];
  return [
    `curl -G ${shellQuoted(endpoint.href)}`,
    ...(withKey ? ['-H "Authorization: Bearer $ETALON_API_KEY"'] : []),
    ...parameters.map(([name, value]) => `--data-urlencode ${shellQuoted(`${name}=${value}`)}`),
  ].join(' \\\n  ');
}

/** JSON's strings, numbers and lists are GraphQL's too. */
export function graphqlQuery(question: Question): string {
  const parameters = Object.entries({ expression: question.expression, ...typedOptions(question) });
  return [
    '{',
    '  evaluate(',
    ...parameters.map(([name, value]) => `    ${name}: ${JSON.stringify(value)}`),
    '  ) {',
    '    value unit exact text',
    '    warnings { code message }',
    '  }',
    '}',
  ].join('\n');
}
