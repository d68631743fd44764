import { GraphiQL, type GraphiQLProps } from 'graphiql';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { serviceUrl } from '../common/service-url.js';

const DEFAULT_QUERY = `# Ctrl+Enter runs this.
# Ctrl+Space completes names.
{
  convert(
    value: "5"
    from: "km"
    to: "mi"
  ) {
    value
    unit
    exact
  }
  evaluate(expression: "2 N * 2 m") {
    text
    dimension
  }
  check(
    expression: "5 kW"
    expected: "energy"
  ) {
    compatible
    reason {
      detail
    }
  }
}
`;

const fetcher: GraphiQLProps['fetcher'] = async (request, options) => {
  const response = await fetch(serviceUrl('graphql'), {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...options?.headers },
    body: JSON.stringify(request),
  });
  return response.json();
};

const container = document.getElementById('graphiql');
if (container) createRoot(container).render(createElement(GraphiQL, { fetcher, defaultQuery: DEFAULT_QUERY }));
