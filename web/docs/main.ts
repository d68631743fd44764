import { serviceUrl } from '../common/service-url.js';

/** Swagger UI's own bundle, which the page loads first. */
declare const SwaggerUIBundle: (options: object) => void;

const adaptDocument = {
  statePlugins: {
    spec: {
      wrapActions: { updateJsonSpec: (update: (spec: object) => unknown) => (spec: object) => update(adapted(spec)) },
    },
  },
};

/** The document has the service at `/`, which is not so behind a path prefix. */
function adapted(spec: object): object {
  return { ...spec, servers: [{ url: serviceUrl('.').href.replace(/\/$/, '') }] };
}

const dark = matchMedia('(prefers-color-scheme: dark)');
const followScheme = () => document.documentElement.classList.toggle('dark-mode', dark.matches);
dark.addEventListener('change', followScheme);
followScheme();

// Execute floats over the options, so the reply may be screens below it.
document.addEventListener('click', ({ target }) => {
  if (!(target instanceof Element) || !target.matches('.execute')) return;
  const operation = target.closest('.opblock-body');
  (operation?.querySelector('.invalid') ?? operation?.querySelector('.responses-wrapper'))?.scrollIntoView({
    block: 'nearest',
  });
});

SwaggerUIBundle({
  dom_id: '#reference',
  url: serviceUrl('openapi.yaml').href,
  plugins: [adaptDocument],
  deepLinking: true,
  tryItOutEnabled: true,
  displayRequestDuration: true,
  defaultModelsExpandDepth: 0,
  // Its default sends the document's address to a validator on another host.
  validatorUrl: null,
});
