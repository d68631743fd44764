import { serviceUrl } from '../common/service-url.js';
import { authorization, type Refusal, refusalIn, UNREACHABLE } from './api.js';

export interface Progress {
  readonly sent: number;
  readonly received: number;
}

/** Sends a file to be converted. This is XMLHttpRequest because `fetch` does not tell how much it has sent. */
export function convertTable(
  file: Blob,
  query: URLSearchParams,
  signal: AbortSignal,
  onProgress: (progress: Progress) => void,
): Promise<Blob | Refusal> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('POST', serviceUrl(`v1/convert/table?${query}`));
    for (const [name, value] of Object.entries({ 'content-type': 'text/csv', ...authorization() })) {
      request.setRequestHeader(name, value);
    }
    request.responseType = 'blob';
    request.upload.onprogress = ({ loaded }) => onProgress({ sent: loaded, received: 0 });
    request.onprogress = ({ loaded }) => onProgress({ sent: file.size, received: loaded });
    request.onload = () => {
      const body = request.response as Blob;
      resolve(request.status === 200 ? body : body.text().then((text) => refusalIn(text, request.status)));
    };
    request.onerror = () => resolve(UNREACHABLE);
    request.onabort = () => reject(signal.reason);
    signal.addEventListener('abort', () => request.abort());
    request.send(file);
  });
}
