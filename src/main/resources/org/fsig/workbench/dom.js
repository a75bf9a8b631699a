// Builds elements. Strings become text nodes and never markup, so nothing that a user types is run.

export const byId = id => document.getElementById(id);

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') node.addEventListener(name, value);
    else node.setAttribute(name, value);
  }
  node.append(...children.flat(Infinity).filter(child => child));
  return node;
}

/** An attribute whose value is a function is a listener. Children that are false or empty are left out. */
export const html = (tag, attributes, ...children) => fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

export const on = (id, event, action) => byId(id).addEventListener(event, action);

/** Gives a list its options, unless it has them, and chooses one if it is among them. */
export function fillSelect(id, values, wanted, label = value => value) {
  const options = values.map(value => html('option', {value}, label(value)));
  const old = byId(id).options;
  if (old.length !== options.length || options.some((option, i) => !option.isEqualNode(old[i]))) {
    byId(id).replaceChildren(...options);
  }
  if (values.includes(wanted)) byId(id).value = wanted;
}

export const errorNote = failure => html('p', {class: 'error'}, failure.message);

export const count = (number, noun) => `${number} ${noun}${number === 1 ? '' : 's'}`;
