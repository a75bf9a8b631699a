// What the parts of the page share.

import {post} from './api.js';
import {byId} from './dom.js';

export const state = {
  /** The server's last description of the grammar. */
  grammar: null,
  drafts: null,
  /** Counts the edits, so that a slow answer can tell that it is about an earlier text. */
  version: 0,
  /** Counts the saves, so that an answer can tell that the files have changed since it was asked for. */
  saves: 0,
  /** Starts to bring everything up to date. */
  refreshSoon: () => {},
};

/** Sends a request with the unsaved edits, and the format and weights that the user chose. */
export function ask(route, request) {
  const {from, weights} = state.drafts.fields;
  return post(route, {edits: state.drafts.edits(), from: from || null, weights: weights || null, ...request});
}

/** Dims results that an edit has outdated, or shows them in full again. */
export function setStale(stale, ...ids) {
  ids.forEach(id => byId(id).classList.toggle('stale', stale));
}

/** Fills a form field with what it held, and keeps each change to it. */
export function remember(id, then) {
  byId(id).value = state.drafts.fields[id];
  byId(id).addEventListener('input', () => {
    state.drafts.set(id, byId(id).value);
    then?.();
  });
}
