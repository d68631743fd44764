import { serverAudits } from 'graphql-http';
import { expect, test } from 'vitest';
import { useService } from '../../support/service.js';

const service = useService();
const audits = serverAudits({ url: () => `${service.url()}/graphql` });

test('there are 61 audits', () => expect(audits).toHaveLength(61));

test.each(audits)('$id $name', async ({ fn }) => {
  const { status, reason } = await fn();
  expect(status, reason).toBe('ok');
});
