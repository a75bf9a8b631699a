// Tells what tags and relations mean, on hover.

import {post} from './api.js';
import {html} from './dom.js';

/** The meaning of each symbol that the server has been asked about; null if it has none. */
const meanings = new Map();

/** Symbols that are separated by spaces, each of which can tell its meaning. */
export const explained = text => html('code', {},
  text.split(/( )/).map(symbol => (/^[^" ]/.test(symbol) ? html('abbr', {'data-symbols': symbol}, symbol) : symbol)));

/** Gives a title to each element that lists symbols in `data-symbols`, and has none yet. */
async function addMeanings() {
  const elements = [...document.querySelectorAll('[data-symbols]:not([data-explained])')];
  const symbolsOf = element => element.dataset.symbols.split(' ');
  elements.forEach(element => element.toggleAttribute('data-explained'));
  const unknown = [...new Set(elements.flatMap(symbolsOf))].filter(symbol => !meanings.has(symbol));
  if (unknown.length > 0) {
    const known = new Map(Object.entries((await post('meanings', {text: unknown.join(' ')})).meanings));
    unknown.forEach(symbol => meanings.set(symbol, known.get(symbol) ?? null));
  }
  for (const element of elements) {
    const lines = symbolsOf(element).map(symbol => [symbol, meanings.get(symbol)].filter(Boolean).join(': '));
    if (element instanceof SVGTitleElement) element.textContent = lines.join('\n');
    else if (element.localName !== 'abbr') element.title = lines.join('\n');
    else if (meanings.get(element.dataset.symbols)) element.title = meanings.get(element.dataset.symbols);
  }
}

// If the server does not answer, the request that matters says so.
new MutationObserver(() => addMeanings().catch(() => {})).observe(document.body, {childList: true, subtree: true});
