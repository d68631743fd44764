import { serviceUrl } from '../common/service-url.js';
import { authorization } from './api.js';
import { copyOnClick } from './clipboard.js';
import { addSwitch, byId } from './dom.js';
import type { Question } from './question.js';
import { curlCommand, graphqlQuery } from './snippets.js';

const WRITERS = {
  curl: (question: Question) => curlCommand(question, serviceUrl('v1/evaluate'), 'authorization' in authorization()),
  GraphQL: graphqlQuery,
};

/** Shows the question as a request to copy. Returns the function that brings it up to date. */
export function createCodePanel(question: () => Question): () => void {
  const code = byId('code', HTMLElement);
  let write = WRITERS.curl;
  const refresh = () => {
    code.textContent = write(question());
  };
  addSwitch(byId('languages', HTMLElement), ['curl', 'GraphQL'], 'curl', (language) => {
    write = WRITERS[language];
    refresh();
  });
  copyOnClick(byId('copy-code', HTMLButtonElement), () => write(question()));
  return refresh;
}
