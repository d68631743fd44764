import { problemPath } from '../../src/schema/problem.js';
import { PROBLEM_EXPLANATIONS } from '../../src/schema/problem-explanations.js';
import { PROBLEM_CODES, PROBLEM_TYPES } from '../../src/schema/problem-types.js';
import { code, GENERATED, markdownTable } from './table.js';

export function errorReference(): string {
  const rows = PROBLEM_CODES.map((each) => [
    code(each),
    `${PROBLEM_TYPES[each].status}`,
    code(problemPath(each)),
    PROBLEM_EXPLANATIONS[each],
  ]);
  return `${GENERATED}

# Errors

A refusal is a problem document (RFC 9457), sent as \`application/problem+json\`. GraphQL carries the same members in an
error's \`extensions\`. Programs should test \`code\`; the wording of \`detail\` may change.

\`\`\`sh
curl 'localhost:3000/v1/convert?value=1&from=kg/furlng&to=g/m'
# "code":"UNKNOWN_UNIT","field":"from","span":{"start":3,"end":9},"suggestions":["furlong"]
\`\`\`

| Member | Meaning |
| --- | --- |
| \`type\` | A path on the service that answers with the explanation below |
| \`title\`, \`status\`, \`code\` | What went wrong |
| \`detail\` | The cause and the way out |
| \`field\` | The parameter at fault |
| \`span\` | Where in it, in UTF-16 code units: \`start\` counts from 0 and \`end\` is exclusive |
| \`suggestions\` | Spellings that might have been meant, or options such as \`using=radian\` |

## Codes

${markdownTable(['Code', 'Status', 'Type', 'Meaning'], rows)}
A body that is too large is \`LIMIT_EXCEEDED\` with status 413. An unknown route or method is \`INVALID_REQUEST\` with 404 or 405.
Only GraphQL gives \`PERSISTED_QUERY_NOT_FOUND\`, in a reply with status 200. Under a [prefix](embedding.md), each type starts with it.

## Warnings

An answer that needs a remark has it in \`warnings\`, as \`{code, message}\`.

| Code | Meaning |
| --- | --- |
| \`ASSUMED\` | A convention settled what the input means. The message names the other reading. \`strict\` makes it \`AMBIGUOUS_INPUT\` |
| \`RECIPROCAL\` | The value was inverted, as between mpg and L/100km |
| \`STALE_RATE\` | The newest rates are older than the source's \`maxAge\`, or the legs of a cross rate are of different days |
| \`PARTIAL_PERIOD\` | The source has rates for only a part of \`period\` |
| \`NAME_HIDDEN\` | A name in \`define\` hides a unit or a constant |
| \`CELLS_ESCAPED\` | A cell of a table that a spreadsheet would run got an apostrophe in front |
`;
}
