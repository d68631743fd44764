import { serviceUrl } from '../common/service-url.js';

/** Swagger UI's own bundle, which the page loads first. */
declare const SwaggerUIBundle: (options: object) => void;

/** The document says that the service is at `/`, which is not so behind a path prefix. */
const atThisAddress = {
  statePlugins: {
    spec: {
      wrapActions: {
        updateJsonSpec: (update: (spec: object) => unknown) => (spec: object) =>
          update({ ...spec, servers: [{ url: serviceUrl('.').href.replace(/\/$/, '') }] }),
      },
    },
  },
};

const dark = matchMedia('(prefers-color-scheme: dark)');
const followScheme = () => document.documentElement.classList.toggle('dark-mode', dark.matches);
dark.addEventListener('change', followScheme);
followScheme();

SwaggerUIBundle({
  dom_id: '#reference',
  url: serviceUrl('openapi.yaml').href,
  plugins: [atThisAddress],
  deepLinking: true,
  tryItOutEnabled: true,
  displayRequestDuration: true,
  defaultModelsExpandDepth: 0,
  // Its default sends the document's address to a validator on another host.
  validatorUrl: null,
});
