const FEEDBACK_MS = 2_000;

/** Gives what the button should say. Without HTTPS there is no clipboard, so the text is selected. */
async function copy(code: Element): Promise<string> {
  try {
    await navigator.clipboard.writeText(code.textContent);
    return 'Copied';
  } catch {
    getSelection()?.selectAllChildren(code);
    return 'Selected';
  }
}

async function copyAndConfirm(button: HTMLButtonElement, code: HTMLElement): Promise<void> {
  button.textContent = await copy(code);
  setTimeout(() => (button.textContent = 'Copy'), FEEDBACK_MS);
}

export function enableCopyButtons(): void {
  for (const button of document.querySelectorAll<HTMLButtonElement>('.snippet [data-copy]')) {
    const code = button.closest('.snippet')?.querySelector('code');
    if (!code) continue;
    button.hidden = false;
    button.addEventListener('click', () => void copyAndConfirm(button, code));
  }
}
