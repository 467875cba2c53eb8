// The page that learns from a gate log.
import { button, byId, element, fill, onSubmit } from '../dom.js';
import { save } from '../downloads.js';
import { request } from '../http.js';
import { hasStatus, Problem } from '../problem.js';
import { prepareForm, requestOfForm } from './form.js';
import { showReport } from './report.js';

const ROUTE = 'v1/log-reports';
const FILES = [
  { name: 'report.html', label: 'Save the report', type: 'text/html' },
  { name: 'terminal.json', label: 'Save the terminal file', type: 'application/json' },
  { name: 'profile.json', label: 'Save the profile', type: 'application/json' },
];
const fields = byId('learn-fields', HTMLFieldSetElement);
const { signal } = new AbortController();

/** An empty request shows whether this server learns, before anyone sends it months of rows. */
async function checkServer() {
  try {
    await request('POST', ROUTE, { body: '{}', signal });
  } catch (error) {
    if (hasStatus(error, 401, 403, 404, 405)) {
      fields.disabled = true;
      const advice = 'Run ./reslot learn LOG, or ./reslot serve and open this page there.';
      const key = "If this is such a server and it wants a key, give that under Connection on the dispatcher's page.";
      const messages = hasStatus(error, 401, 403) ? [advice, key] : [advice];
      showProblem(
        new Problem(
          'Learning needs Reslot on your own computer',
          messages.map((message) => ({ path: '', message })),
        ),
      );
    }
  }
}

async function learn() {
  const started = performance.now();
  const timer = setInterval(() => fill(byId('seconds'), `${Math.round((performance.now() - started) / 1000)} s`), 1000);
  ['problem', 'files', 'report', 'seconds'].forEach((id) => fill(byId(id)));
  fields.disabled = true;
  byId('working').hidden = false;
  try {
    fill(byId('step'), 'Preparing the file…');
    const body = JSON.stringify(await requestOfForm());
    fill(byId('step'), 'Reading the log and replaying its days, which can take a minute…');
    const { report, files } = await request('POST', ROUTE, { body, signal });
    fill(
      byId('files'),
      ...FILES.map(({ name, label, type }) =>
        button(label, () => save(name, new Blob([files[name]], { type })), { 'data-key': name }),
      ),
    );
    showReport(byId('report'), report.sections);
    byId('report').focus({ preventScroll: true });
    byId('files').scrollIntoView();
  } catch (error) {
    showProblem(
      error instanceof Problem
        ? error
        : new Problem('The log could not be sent', [{ path: '', message: String(error) }]),
    );
  } finally {
    clearInterval(timer);
    fields.disabled = false;
    byId('working').hidden = true;
  }
}

/** @param {Problem} problem */
function showProblem({ message: title, faults }) {
  const items = faults.map(({ path, message }) => element('li', {}, path ? `${path}: ${message}` : message));
  fill(byId('problem'), element('p', { class: 'notice' }, title), element('ul', {}, ...items));
}

prepareForm();
onSubmit('learn-form', learn);
await checkServer();
