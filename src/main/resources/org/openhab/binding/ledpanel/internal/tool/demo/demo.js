// Draws the light that the simulated chips report, and sends them lines of `ledpanel play`.

const FRAME_MILLIS = 33;
const RETRY_MILLIS = 1000;
// An LED at its lowest level is still plainly lit.
const DIMMEST = 0.12;

const sleep = millis => new Promise(resolve => setTimeout(resolve, millis));
const load = async path => (await fetch(path)).json();

function add(parent, tag, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

function shine(element, glow) {
  element.style.setProperty('--glow', glow > 0 ? DIMMEST + (1 - DIMMEST) * glow : 0);
}

class PanelView {
  #queue = Promise.resolve();
  #sliders = new Map();
  #colourLamps = [];
  #lastState = '';

  constructor(panel) {
    this.id = panel.id;
    this.root = document.querySelector('#panel').content.firstElementChild.cloneNode(true);
    this.root.id = panel.id;
    this.root.classList.add(panel.colour);
    this.root.classList.toggle('wide', panel.digits > 4);
    this.#part('.title').textContent = panel.title;
    this.#part('.chip').textContent = panel.chip;
    this.#part('pre').textContent = panel.thing;
    this.#part('.events').style.display = panel.keys.length ? '' : 'none';
    this.#addDigits(panel.picture);
    panel.lamps.forEach(lamp => this.#addLamp(lamp));
    panel.keys.forEach(key => this.#addKey(key));
    this.#addSlider('brightness', 100, value => value);
    document.querySelector('main').append(this.root);
  }

  show(state) {
    const serialised = JSON.stringify(state);
    if (serialised === this.#lastState) return;
    this.#lastState = serialised;
    this.root.querySelectorAll('[data-led]').forEach(led => shine(led, state.glow[led.dataset.led] ?? 0));
    for (const { element, leds } of this.#colourLamps) {
      const parts = leds.map(led => state.glow[led] ?? 0);
      const strongest = Math.max(...parts);
      element.style.setProperty('--led', `rgb(${parts.map(part => 255 * part / (strongest || 1)).join(' ')})`);
      shine(element, strongest);
    }
    for (const [channel, slider] of this.#sliders) {
      if (!slider.matches(':active, :focus')) slider.value = state.levels[channel];
    }
    this.#part('.fault').textContent = state.fault;
    this.#showEvents([...state.events].reverse());
  }

  #part(selector) {
    return this.root.querySelector(selector);
  }

  // One at a time, so that a release never overtakes its press.
  #send(line) {
    this.#queue = this.#queue.then(async () => {
      const reply = await fetch(`panels/${this.id}`, { method: 'POST', body: line });
      this.#part('.refusal').textContent = await reply.text();
    }).catch(() => document.querySelector('#offline').hidden = false);
  }

  #showEvents(events) {
    const list = this.#part('.events');
    // Rebuilding an unchanged list would make a screen reader repeat it.
    if (list.textContent === events.join('')) return;
    list.replaceChildren();
    events.forEach(event => add(list, 'li', { textContent: event }));
  }

  #addDigits(picture) {
    const text = this.#part('.text');
    if (!picture) {
      text.remove();
      return;
    }
    this.#part('.digits').append(new DOMParser().parseFromString(picture, 'image/svg+xml').documentElement);
    text.addEventListener('input', () => this.#send(`text "${text.value}"`));
  }

  #addLamp({ channel, kind, leds }) {
    const lamps = this.#part('.lamps');
    if (kind === 'bar') {
      const bar = add(lamps, 'div', { className: 'bar' });
      leds.forEach(led => add(bar, 'span', { className: 'lamp', title: led }).dataset.led = led);
      this.#addSlider(channel, 100, value => value);
      return;
    }
    const element = add(lamps, kind === 'led' ? 'button' : 'span', { className: `lamp ${kind}`, title: channel });
    if (kind === 'rgb-led') {
      this.#colourLamps.push({ element, leds });
      this.#addSlider(channel, 360, hue => `${hue},100,100`);
      return;
    }
    element.dataset.led = leds[0];
    if (kind === 'led') {
      element.addEventListener('click',
        () => this.#send(`${channel} ${element.style.getPropertyValue('--glow') > 0 ? 'OFF' : 'ON'}`));
    }
  }

  #addSlider(channel, max, command) {
    const label = add(this.#part('.controls'), 'label', { textContent: channel });
    const slider = add(label, 'input', { type: 'range', name: channel, min: 0, max });
    slider.addEventListener('input', () => this.#send(`${channel} ${command(slider.value)}`));
    this.#sliders.set(channel, slider);
  }

  #addKey(name) {
    const key = add(this.#part('.keys'), 'button', { textContent: name, name });
    const hold = down => {
      if (down === key.classList.contains('down')) return;
      key.classList.toggle('down', down);
      this.#send(`${down ? 'press' : 'release'} ${name}`);
    };
    const onKeyboard = down => event => {
      if (event.key !== ' ' && event.key !== 'Enter') return;
      event.preventDefault();
      hold(down);
    };
    key.addEventListener('pointerdown', event => {
      if (event.button !== 0) return;
      key.setPointerCapture(event.pointerId);
      hold(true);
    });
    key.addEventListener('lostpointercapture', () => hold(false));
    key.addEventListener('keydown', onKeyboard(true));
    key.addEventListener('keyup', onKeyboard(false));
    // A second finger on another key takes the focus, and must not end a chord.
    key.addEventListener('blur', () => key.matches(':active') || hold(false));
    key.addEventListener('contextmenu', event => event.preventDefault());
    // A screen reader clicks with no pointer and no key.
    key.addEventListener('click', event => event.detail === 0 && !event.pointerType && [true, false].forEach(hold));
    addEventListener('pagehide',
      () => key.classList.contains('down') && navigator.sendBeacon(`panels/${this.id}`, `release ${name}`));
  }
}

const views = (await load('panels')).map(panel => new PanelView(panel));
for (;;) {
  const states = await load('state').catch(() => null);
  document.querySelector('#offline').hidden = states !== null;
  states?.forEach((state, index) => views[index].show(state));
  await sleep(states ? FRAME_MILLIS : RETRY_MILLIS);
  // It never comes in a hidden tab, which thus costs nothing.
  await new Promise(requestAnimationFrame);
}
