/** Every page is at the service's top level, so a relative path also holds behind a proxy's path prefix. */
export const serviceUrl = (path: string): URL => new URL(path, document.baseURI);
