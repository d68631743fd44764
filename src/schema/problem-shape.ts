import * as Type from '@sinclair/typebox';
import { choice, count, list, shape, text } from './fields.js';
import { PROBLEM_CODES } from './problem-types.js';

export const Span = shape('Span', 'A stretch of the input, in UTF-16 code units.', {
  start: count('Where it starts, from 0.'),
  end: count('Where it ends, exclusive.'),
});

export const ProblemShape = shape('Problem', 'Why a request was refused (RFC 9457).', {
  type: text('A path on this service that explains the code.'),
  title: text('The code in words.'),
  status: count('The HTTP status that REST answers with.'),
  detail: text('The cause and the way out.'),
  code: choice(PROBLEM_CODES, 'What went wrong, for programs.'),
  field: Type.Optional(text('The parameter at fault.')),
  span: Type.Optional(Span),
  suggestions: Type.Optional(list(text('A spelling or an option.'), 'What might have been meant.')),
});
