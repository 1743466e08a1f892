// Draws a panel's digits, colon and symbols. With a handler for clicks, each part is a checkbox.

const SVG = 'http://www.w3.org/2000/svg';
// A segment is its letter, its two ends and half its width, in the order in which the tool counts them.
const OUTLINE = [['a', 0, 0, 46, 0], ['b', 46, 0, 46, 42], ['c', 46, 42, 46, 84], ['d', 0, 84, 46, 84],
  ['e', 0, 42, 0, 84], ['f', 0, 0, 0, 42]];
const SEGMENTS = {
  '7-segment': [...OUTLINE, ['g', 0, 42, 46, 42]].map(segment => [...segment, 5.5]),
  '14-segment': [
    ...[...OUTLINE, ['1', 0, 42, 23, 42], ['2', 23, 42, 46, 42]].map(segment => [...segment, 3.6]),
    ...[['h', 5, 4, 19, 38], ['j', 23, 3, 23, 40], ['k', 41, 4, 27, 38], ['l', 19, 46, 5, 80], ['m', 23, 44, 23, 81],
      ['n', 27, 46, 41, 80]].map(segment => [...segment, 2.7])],
};
const ARROWS = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

function add(parent, tag, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

function addSvg(parent, tag, attributes = {}) {
  const element = parent.appendChild(document.createElementNS(SVG, tag));
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  return element;
}

// A hexagon with pointed ends, drawn short of both ends so that neighbours do not touch.
function bar(x1, y1, x2, y2, half, gap) {
  const length = Math.hypot(x2 - x1, y2 - y1);
  const [dx, dy] = [(x2 - x1) / length, (y2 - y1) / length];
  const shoulder = gap + half;
  return [[gap, 0], [shoulder, half], [length - shoulder, half], [length - gap, 0], [length - shoulder, -half],
    [shoulder, -half]].map(([along, across]) => [x1 + dx * along - dy * across, y1 + dy * along + dx * across]).join(' ');
}

export class Drawing {
  #root;
  #onToggle;
  #drawn = '';
  #elements = [];
  #groups = [];
  #clickable = new Set();

  // The handler gets the parts that were clicked: one, or all of a digit.
  constructor(root, onToggle) {
    this.#root = root;
    this.#onToggle = onToggle;
  }

  show(panel, { lit = [], dead = [], marks = [], clickable = [] }) {
    if (JSON.stringify(panel) !== this.#drawn) this.#draw(panel);
    this.#clickable = new Set(clickable);
    const [litParts, marked] = [new Set(lit), new Set(marks)];
    this.#elements.forEach((element, part) => {
      element.classList.toggle('lit', litParts.has(part));
      element.classList.toggle('dead', dead.includes(part));
      if (!this.#onToggle) return;
      element.setAttribute('aria-checked', marked.has(part));
      element.setAttribute('aria-disabled', !this.#clickable.has(part));
    });
    if (this.#onToggle) this.#groups.forEach(group => this.#setTabStop(group));
  }

  #draw(panel) {
    this.#drawn = JSON.stringify(panel);
    this.#root.replaceChildren();
    this.#root.dataset.type = panel.type;
    const [digits, symbols] = ['digits', 'symbols'].map(className => add(this.#root, 'div', { className }));
    this.#groups = [];
    const digitGroups = [];
    this.#elements = panel.parts.map((part, index) => {
      const group = part.kind === 'symbol' ? this.#addGroup(symbols)
        : digitGroups[part.group] ??= this.#addDigit(digits, part.group);
      const element = part.kind === 'symbol' ? add(symbols, 'span', { textContent: part.name })
        : this.#addShape(group.canvas, part, SEGMENTS[panel.type][part.place]);
      element.classList.add('part');
      element.dataset.part = index;
      group.parts.push(index);
      if (this.#onToggle) this.#makeCheckbox(element, part.name, index, group);
      return element;
    });
    // Rows of equal length, so that eight digits do not wrap as seven and one.
    const columns = most => Math.ceil(digitGroups.length / Math.ceil(digitGroups.length / most)) || 1;
    [2, 4, 8].forEach(most => digits.style.setProperty(`--up-to-${most}`, columns(most)));
  }

  // A group is one stop of the Tab key: a digit with its point and colon, or a symbol.
  #addGroup(canvas) {
    const group = { canvas, parts: [] };
    this.#groups.push(group);
    return group;
  }

  #addDigit(parent, digit) {
    const cell = add(parent, 'div', { className: 'digit' });
    const svg = addSvg(cell, 'svg', { viewBox: '-15 -10 84 104' });
    const group = this.#addGroup(addSvg(svg, 'g', { transform: 'skewX(-4)' }));
    if (this.#onToggle) {
      group.button = add(cell, 'button', { type: 'button', tabIndex: -1, textContent: 'all' });
      group.button.setAttribute('aria-label', `All of digit ${digit + 1}`);
      group.button.addEventListener('click', () => this.#toggleDigit(group));
    }
    return group;
  }

  #addShape(canvas, part, segment) {
    const shape = addSvg(canvas, 'g', { class: part.kind });
    if (part.kind === 'segment') {
      const [letter, x1, y1, x2, y2, half] = segment;
      addSvg(shape, 'polygon', { class: 'reach', points: bar(x1, y1, x2, y2, half * (half > 5 ? 2.2 : 1.6), 0) });
      addSvg(shape, 'polygon', { class: 'led', points: bar(x1, y1, x2, y2, half, 1.3) });
      shape.dataset.key = letter;
      if (this.#onToggle) addSvg(shape, 'text', { x: (x1 + x2) / 2, y: (y1 + y2) / 2 }).textContent = letter;
    } else {
      const centre = { cx: 62, cy: part.kind === 'point' ? 84 : [26, 56][part.place] };
      addSvg(shape, 'circle', { class: 'reach', r: 10, ...centre });
      addSvg(shape, 'circle', { class: 'led', r: 5, ...centre });
      shape.dataset.key = part.kind === 'point' ? '.' : ':';
    }
    return shape;
  }

  #makeCheckbox(element, name, part, group) {
    element.setAttribute('role', 'checkbox');
    element.setAttribute('aria-label', name);
    element.addEventListener('click', () => this.#toggle([part]));
    element.addEventListener('keydown', event => {
      if (event.ctrlKey || event.altKey || event.metaKey) return;
      const open = group.parts.filter(other => this.#clickable.has(other));
      const lettered = open.filter(other => this.#elements[other].dataset.key === event.key.toLowerCase());
      if (event.key in ARROWS) {
        this.#elements[open.at((open.indexOf(part) + ARROWS[event.key]) % open.length)]?.focus();
        this.#setTabStop(group);
      } else if (event.key === '*') {
        this.#toggleDigit(group);
      } else if (event.key === ' ' || lettered.length > 0) {
        this.#toggle(event.key === ' ' ? [part] : lettered);
      } else {
        return;
      }
      event.preventDefault();
    });
  }

  #toggleDigit(group) {
    this.#toggle(group.parts.filter(part => !this.#elements[part].classList.contains('colon')));
  }

  #toggle(parts) {
    const open = parts.filter(part => this.#clickable.has(part));
    if (open.length > 0) this.#onToggle(open);
  }

  #setTabStop(group) {
    const open = group.parts.filter(part => this.#clickable.has(part));
    const stop = open.find(part => this.#elements[part] === document.activeElement) ?? open[0];
    group.parts.forEach(part => this.#elements[part].setAttribute('tabindex', part === stop ? 0 : -1));
    if (group.button) group.button.disabled = open.length === 0;
  }
}
