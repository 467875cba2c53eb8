import { byId, fill, focusByKey } from '../dom.js';
import { problemNotice } from '../views/problem.js';

/** @type {{key: string, panel: HTMLElement} | null} The row's button that was last in focus outside the dialogs. */
let opener = null;

byId('main').addEventListener('focusin', ({ target }) => {
  const key = target instanceof HTMLElement && target.dataset.key;
  const panel = key && target.parentElement?.closest('[tabindex]');
  opener = panel instanceof HTMLElement && key ? { key, panel } : null;
});

/**
 * A dialog of the page with its Close button wired. The browser traps the focus, and gives it back on Escape.
 * @param {string} id
 */
export function modal(id) {
  const dialog = byId(id, HTMLDialogElement);
  dialog.querySelector('[data-close]')?.addEventListener('click', () => dialog.close());
  dialog.addEventListener('close', () => {
    if (dialog.open) {
      return;
    }
    // A request that outlives its dialog must still show its progress.
    const progress = dialog.querySelector('#progress');
    if (progress) {
      document.body.append(progress);
    }
    dialog.querySelector('[role=alert]')?.replaceChildren();
    // The browser cannot give the focus back to a button that was drawn anew in the meantime.
    if (opener && !document.activeElement?.closest('main, header.masthead, dialog[open]')) {
      focusByKey(opener.panel, opener.key);
    }
  });
  return dialog;
}

/**
 * Keeps a dialog open, with all that was typed, until its request has succeeded. A failure is shown in its alert.
 * @param {HTMLDialogElement} dialog
 * @param {(onFailure: (error: unknown) => void) => Promise<boolean>} request
 * @param {string} [consequence] of a failure
 */
export async function attempt(dialog, request, consequence) {
  const alert = dialog.querySelector('[role=alert]') ?? byId('problem');
  // A second press must not send the same news twice.
  if (dialog.ariaBusy) {
    return false;
  }
  dialog.ariaBusy = 'true';
  fill(alert);
  const succeeded = await request((error) => {
    fill(alert, problemNotice(error, consequence));
    dialog.showModal();
    alert.scrollIntoView({ block: 'nearest' });
  }).finally(() => (dialog.ariaBusy = null));
  if (succeeded) {
    dialog.close();
  }
  return succeeded;
}
