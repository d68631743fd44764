// In this order, the names are copied while esbuild bundles the pages in a process of its own.
import './build-web.js';
import './build-unit-names.js';
import './build-browser-data.js';
import './build-command.js';
import './build-require-types.js';
