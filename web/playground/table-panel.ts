import { describeRefusal, describeWarning } from './answer.js';
import { isRefusal } from './api.js';
import { columnNames, firstLines } from './csv-head.js';
import { byId, element } from './dom.js';
import { Latest } from './latest.js';
import { OptionEditor } from './option-editor.js';
import { convertTable, type Progress } from './upload.js';

const PREVIEW_LINES = 6;

const size = (bytes: number) => (bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`);

/** A file is dropped or chosen, its columns are named, and the converted file is offered for download. */
export function addTablePanel(): void {
  const form = byId('table-form', HTMLFormElement);
  const picker = byId('file', HTMLInputElement);
  const progress = byId('progress', HTMLProgressElement);
  const transfer = byId('transfer', HTMLElement);
  const status = byId('table-status', HTMLElement);
  const work = new Latest();
  let file: File | undefined;
  let download = '';

  function settle(...content: (Node | string)[]): void {
    transfer.hidden = true;
    status.replaceChildren(...content);
  }

  function choose(chosen: File | undefined): void {
    if (!chosen) return;
    work.run(async (signal) => {
      const names = await columnNames(chosen).catch(() => undefined);
      signal.throwIfAborted();
      if (!names)
        return settle(describeRefusal({ title: 'Not a file', detail: 'It could not be read. Choose a CSV file.' }));
      file = chosen;
      settle();
      byId('file-name', HTMLElement).textContent = `${chosen.name} (${size(chosen.size)})`;
      byId('columns', HTMLElement).replaceChildren(...names.map((name) => new Option(name, name)));
      form.hidden = false;
      form.querySelector('input')?.focus();
    });
  }

  async function convert(source: File, signal: AbortSignal): Promise<void> {
    const fields = [...new FormData(form)].map(([name, value]) => [name, String(value)]);
    const query = new URLSearchParams(fields.filter(([, value]) => value?.trim()));
    const report = ({ sent, received }: Progress) => {
      // How much will come back is not known, so the bar is indeterminate once all is sent.
      if (sent < source.size) progress.value = sent / source.size;
      else progress.removeAttribute('value');
      status.textContent = received > 0 ? `Received ${size(received)}` : `Sent ${size(sent)} of ${size(source.size)}`;
    };
    transfer.hidden = false;
    report({ sent: 0, received: 0 });
    const outcome = await convertTable(source, query, signal, report);
    if (isRefusal(outcome)) return settle(describeRefusal(outcome));

    const lines = (await firstLines(outcome.table)).slice(0, PREVIEW_LINES);
    signal.throwIfAborted();
    URL.revokeObjectURL(download);
    download = URL.createObjectURL(outcome.table);
    const name = source.name.replace(/(\.\w+)?$/, '-converted$1');
    const link = element('a', { href: download, download: name, className: 'primary' }, `Download ${name}`);
    settle(element('pre', {}, lines.join('\n')), ...outcome.warnings.map(describeWarning), link);
  }

  // The chips are controls of the form, so they are sent with the rest.
  const options = Object.entries(TABLE_FIELDS).filter(([name]) => !form.elements.namedItem(name));
  new OptionEditor(byId('table-options', HTMLElement), new Map(options));
  picker.addEventListener('change', () => {
    choose(picker.files?.[0]);
    // Otherwise the same file could not be chosen again after an edit.
    picker.value = '';
  });
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const source = file;
    if (source) work.run((signal) => convert(source, signal));
  });
  byId('cancel', HTMLButtonElement).addEventListener('click', () => {
    work.cancel();
    settle('Cancelled.');
  });
  acceptDrops(choose);
}

/** A file may land anywhere: one that missed the target would make the browser leave the page. */
function acceptDrops(onFile: (file: File | undefined) => void): void {
  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      byId('drop', HTMLElement).classList.toggle('ready', type === 'dragover');
      if (type === 'drop') onFile(event.dataTransfer.files[0]);
    });
  }
}
