import { element } from './dom.js';

const CONFIRMATION_TIME = 1500;

export function copyOnClick(button: HTMLButtonElement, text: () => string): void {
  const label = button.textContent;
  button.addEventListener('click', async () => {
    const isCopied = await copy(text());
    button.focus();
    button.textContent = isCopied ? 'Copied' : 'Not copied';
    setTimeout(() => {
      button.textContent = label;
    }, CONFIRMATION_TIME);
  });
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Over plain HTTP, as on a company's network, browsers have no clipboard API.
    const scratch = element('textarea', { value: text, className: 'unseen' });
    document.body.append(scratch);
    scratch.select();
    const isCopied = document.execCommand('copy');
    scratch.remove();
    return isCopied;
  }
}
