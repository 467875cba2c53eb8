import { connection, faultOfAddress, setConnection } from '../connection.js';
import { byId, onSubmit } from '../dom.js';
import { attempt, modal } from './modal.js';

/**
 * @param {(onFailure: (error: unknown) => void) => Promise<boolean>} tryConnection
 * @returns {() => void} opens the dialog
 */
export function connectionDialog(tryConnection) {
  const dialog = modal('connection-dialog');
  const address = byId('api-address', HTMLInputElement);
  const scheme = byId('api-scheme', HTMLSelectElement);
  const secret = byId('api-secret', HTMLInputElement);
  const token = () => secret.value.trim().replace(/^Bearer\s+/i, '');

  function update() {
    secret.disabled = scheme.value === 'none';
    address.setCustomValidity(faultOfAddress(address.value));
    secret.setCustomValidity(/^[ -~]*$/.test(token()) ? '' : 'This holds a character that no token or key has.');
  }

  dialog.addEventListener('input', update);
  dialog.addEventListener('change', update);
  onSubmit('connection-form', async () => {
    if (dialog.ariaBusy) {
      return;
    }
    const before = connection();
    setConnection({ address: address.value, scheme: scheme.value, secret: secret.disabled ? '' : token() });
    if (!(await attempt(dialog, tryConnection, 'The connection is unchanged.'))) {
      setConnection(before);
    }
  });

  return () => {
    ({ address: address.value, scheme: scheme.value, secret: secret.value } = connection());
    update();
    dialog.showModal();
  };
}
