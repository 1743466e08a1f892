// Shows the state that the tool keeps, and sends it each click and keystroke. Users' names go in as text only.

import { Drawing } from './drawing.js';

const POLL_MILLIS = 120;
const RETRY_MILLIS = 1000;
const PATTERN_ADVICE = {
  'all': 'Everything that the chip can light in this mode is on. Mark what is lit, and leave dark parts unmarked.',
  'half': 'Mark what is lit on your panel now. If nothing is, just go on.',
  'check': 'This pattern checks the others. Mark what is lit on your panel now.',
  'follow-up': 'The parts with a blue outline are still in doubt. Mark those of them that are lit.',
};
const CODE_TAB = 'Add the Thing in the UI, and enter its ID above. Then paste this over all the YAML in its Code tab, '
  + 'and save.';
const USAGE = {
  things: 'Paste this into a file such as things/panel.things.',
  yaml: `For openHAB 5.1 and later. ${CODE_TAB} It also works as a file in the yaml folder.`,
  olderYaml: `For openHAB 4.3 and 5.0. ${CODE_TAB}`,
  board: 'With this entry in boards.ini, the next owner of such a panel just picks it as a module. '
    + 'The Thing ID and the label become its names.',
};

const find = selector => document.querySelector(selector);
const findAll = selector => [...document.querySelectorAll(selector)];
const sleep = millis => new Promise(resolve => setTimeout(resolve, millis));

const standIn = new Drawing(find('#stand-in .drawing'));
const sketch = new Drawing(find('#sketch .drawing'), toggle);
let state;
let refusal = '';
let queue = Promise.resolve();
let sent = 0;
let answered = 0;

// Writing the same text again would end a selection, and make a screen reader repeat it.
function write(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

// One at a time, so that "next" never overtakes the last mark.
function send(action, fields = {}) {
  const body = new URLSearchParams({ ...fields, turn: state.turn });
  sent++;
  queue = queue.then(async () => {
    const reply = await fetch(action, { method: 'POST', body });
    refusal = reply.ok ? '' : await reply.text();
    return reply.ok ? reply.json() : null;
  }).catch(() => null).then(next => {
    // An older state would undo what was clicked or typed since.
    if (++answered === sent && next) show(next);
  });
}

function mark(marks) {
  send('mark', { parts: marks.join(' ') });
  show({ ...state, marks });
}

function toggle(parts) {
  const others = state.marks.filter(part => !parts.includes(part));
  mark(parts.every(part => state.marks.includes(part)) ? others : [...others, ...parts]);
}

function wording() {
  switch (state.step) {
    case 'describe':
      return ['What does the panel have?', 'Hold it upright, with any points at the bottom. If you are not sure that '
        + 'something lights, include it.', 'Start'];
    case 'look':
      return [state.kind === 'follow-up' ? `Pattern ${state.number}: a closer look`
        : `Pattern ${state.number} of about ${state.expected}`,
      PATTERN_ADVICE[state.kind] + (state.roundSeconds
        ? ` This pattern changes: watch for ${state.roundSeconds} seconds. A part counts if it lights at any time.` : ''),
      state.marks.length ? 'Next' : 'None is lit'];
    case 'keys':
      return ['Press each key', 'Press the keys on your panel one by one, and give each a name.',
        state.keys.length ? 'Next' : 'It has no keys'];
    case 'confirm':
      return ['Does your panel show the same?', 'It counts, spells, and lights each symbol. If a part differs, mark it '
        + 'in the drawing, and it is asked about again.', state.marks.length ? 'Ask again' : 'Yes, the same'];
    default:
      return ['Your panel is mapped', 'Stop the tool with Ctrl-C before openHAB uses the pins.', ''];
  }
}

function show(next) {
  const before = state;
  state = next;
  const turned = before?.turn !== state.turn;
  find('main').hidden = false;
  find('main').dataset.step = state.step;
  find('main').dataset.turn = state.turn;
  findAll('[data-on]').forEach(element => element.hidden = !element.dataset.on.split(' ').includes(state.step));
  findAll('#steps li').forEach(step => step.ariaCurrent = step.dataset.step === state.step ? 'step' : null);
  find('#steps [data-step=keys]').hidden = !state.hasKeys;
  wording().forEach((text, index) => write(find(['#title', '#advice', '#next'][index]), text));
  write(find('#chip'), state.chip);
  write(find('#fault'), state.fault);
  write(find('#problem'), state.problem || refusal);
  find('#back').disabled = !state.canGoBack;
  showNotes();
  showFields();
  showDrawings();
  if (state.step === 'keys') showKeys(!turned && before.presses !== state.presses);
  if (state.step === 'result') showResult();
  if (turned && before) {
    find('#title').focus({ preventScroll: true });
    if (before.step !== state.step) scrollTo(0, 0);
  }
}

function showNotes() {
  if (find('#notes').textContent === state.notes.join('')) return;
  find('#notes').replaceChildren(
    ...state.notes.map(note => Object.assign(document.createElement('li'), { textContent: note })));
}

function showFields() {
  for (const [name, value] of Object.entries(state.form)) {
    const field = find(`.fields [name=${name}]`);
    if (field.type === 'checkbox') field.checked = value === 'true';
    else if (field !== document.activeElement) field.value = value;
  }
}

function showDrawings() {
  find('#stand-in').hidden = !state.standIn || state.step === 'result';
  if (state.standIn) {
    standIn.show(state.panel, state.standIn);
    const lit = state.standIn.lit.map(part => state.panel.parts[part].name);
    find('#stand-in .drawing').ariaLabel = `Lit: ${lit.join(', ') || 'nothing'}`;
    while (find('#buttons').children.length < state.standIn.keys) addButton(find('#buttons').children.length);
  }
  find('#sketch').hidden = !['look', 'confirm'].includes(state.step) && (state.step !== 'describe' || !!state.standIn);
  find('#sketch').classList.toggle('few', state.kind === 'follow-up');
  sketch.show(state.panel, { ...state, lit: state.step === 'look' ? state.marks : state.lit });
  write(find('#sketch-title'), { look: 'Click what is lit', confirm: 'What it should show' }[state.step] ?? 'The drawing');
  write(find('#count'), `${state.marks.length} of ${state.clickable.length} marked`);
  write(find('#caption'), state.caption ?? '');
  write(find('#pause'), state.paused ? 'Resume' : 'Pause');
  Object.assign(find('#progress'), { max: state.expected ?? 1, value: (state.number ?? 1) - 1 });
}

function addButton(key) {
  const button = Object.assign(document.createElement('button'), { type: 'button', ariaLabel: `Key ${key + 1}` });
  button.addEventListener('click', () => send('tap', { key }));
  find('#buttons').append(button);
}

function showKeys(justPressed) {
  const addresses = state.keys.map(key => key.address);
  findAll('#keys li').filter(row => !addresses.includes(row.dataset.key)).forEach(row => row.remove());
  for (const { address, name, id } of state.keys) {
    const row = find(`#keys [data-key=${address}]`) ?? addKeyRow(address);
    const input = row.querySelector('input');
    if (input !== document.activeElement) input.value = name;
    write(row.querySelector('.id'), id);
    row.classList.toggle('pressed', address === state.lastKey);
    if (justPressed && address === state.lastKey) input.focus();
  }
}

function addKeyRow(key) {
  const row = find('#keys').appendChild(find('#key').content.firstElementChild.cloneNode(true));
  const [input, remove] = row.querySelectorAll('input, button');
  row.dataset.key = key;
  write(row.querySelector('.address'), key);
  input.ariaLabel = `Name of key ${key}`;
  input.addEventListener('input', () => send('name-key', { key, name: input.value }));
  remove.ariaLabel = `Remove key ${key}`;
  remove.addEventListener('click', () => {
    send('forget-key', { key });
    find('#title').focus();
  });
  return row;
}

function showResult() {
  const format = find('#formats :checked').value;
  const text = state.texts?.[format] ?? '';
  if (find('#text').textContent !== text) write(find('#copy'), 'Copy');
  write(find('#usage'), USAGE[format]);
  write(find('#text'), text);
  find('#copy').disabled = !text;
}

async function copy() {
  getSelection().selectAllChildren(find('#text'));
  try {
    await navigator.clipboard.writeText(find('#text').textContent);
    write(find('#copy'), 'Copied');
  } catch {
    write(find('#copy'), 'Selected: now copy it');
  }
}

// A double click or a held Enter would answer the next pattern unseen.
find('#next').addEventListener('click', event => event.detail < 2 && send('next'));
addEventListener('keydown', event => {
  const goesOn = event.target.matches('#title, .part, [data-on=describe] input') && state.step !== 'result';
  if (event.key === 'Enter' && goesOn && !event.repeat) send('next');
});
['back', 'start-over'].forEach(action => find(`#${action}`).addEventListener('click', () => send(action)));
find('#all').addEventListener('click', () => mark(state.clickable));
find('#none').addEventListener('click', () => mark([]));
find('#pause').addEventListener('click', () => send('pause', { paused: !state.paused }));
find('#copy').addEventListener('click', copy);
find('#formats').addEventListener('change', showResult);
findAll('.fields [name]').forEach(field => field.addEventListener('input',
  () => send('enter', { [field.name]: field.type === 'checkbox' ? field.checked : field.value })));

for (;;) {
  const answeredBefore = answered;
  const next = await fetch('state').then(reply => reply.json()).catch(() => null);
  find('#offline').hidden = next !== null;
  if (next && sent === answeredBefore) show(next);
  await sleep(next ? POLL_MILLIS : RETRY_MILLIS);
  // It never comes in a hidden tab, which thus costs nothing.
  await new Promise(requestAnimationFrame);
}
