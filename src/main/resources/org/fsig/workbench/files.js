// The grammar's files: which one is shown, what is wrong in it, and saving.

import {oneAtATime, post} from './api.js';
import {byId, fillSelect, html, on} from './dom.js';
import {sameText} from './drafts.js';
import * as editor from './editor.js';
import {state} from './state.js';

const ENGLISH_START = String.raw`%include "english"

# Add rules here. They can use the English grammar's definitions, such as !finite.
# %drop LABEL switches one of its rules off, and %recost LABEL 2.5 changes a cost.

# No finite verb comes right after "the".
my-rule: \[{"the" DET} @ {!finite}] %cost 3 ;
`;

/** The texts of the bundled files that have been looked at, by their names in the list. */
const bundled = new Map();
/** Why each file was not saved, until it is saved or its edits are discarded. */
const refusals = new Map();
let findings = [];
let shown = '';

const saved = file => state.grammar.files.find(each => each.file === file);
const shortName = file => file.replace(state.grammar.files[0].file.replace(/[^/\\]*$/, ''), '');
const isOutdated = file => saved(file) && !sameText(state.drafts.files[file].base, saved(file).text);

function notice(file) {
  const button = (text, click) => [' ', html('button', {click}, text)];
  if (!isOutdated(file)) {
    return refusals.has(file) && html('p', {class: 'error'}, `${shortName(file)} was not saved: ${refusals.get(file)}`);
  }
  return html('div', {class: 'error'},
    `${shortName(file)} has changed on the disk since you began to edit it, so your edits are not saved.`,
    button('Save mine over it', () => {
      state.drafts.edit(file, state.drafts.files[file].text, saved(file).text);
      save();
    }),
    button('Discard mine', () => discard(file)),
    html('details', {}, html('summary', {}, 'What the disk has'), html('pre', {}, saved(file).text)));
}

/** It rebuilds the notices only if they differ, so that a button does not vanish under the pointer. */
function showNotices() {
  const {files, kept} = state.drafts;
  [...refusals.keys()].filter(file => !files[file]).forEach(file => refusals.delete(file));
  const notices = html('div', {}, Object.keys(files).map(file => notice(file)),
    !kept && html('p', {class: 'warning'}, 'This browser does not keep unsaved edits.'));
  if (notices.textContent !== byId('notices').textContent) byId('notices').replaceChildren(notices);
}

export function showFile() {
  const {grammar, drafts} = state;
  const files = [...new Set([...grammar.files.map(each => each.file), ...Object.keys(drafts.files), ...bundled.keys()])];
  shown = files.includes(drafts.fields.file) ? drafts.fields.file : files[0];
  fillSelect('file', files, shown, file => shortName(file) + (file in drafts.files ? ' (edited)' : ''));
  const text = bundled.get(shown) ?? drafts.files[shown]?.text ?? saved(shown).text;
  editor.show(shown, text, bundled.has(shown));
  editor.mark(findings.filter(finding => finding.file === shown));
  const edited = Object.keys(drafts.files).length;
  byId('start').hidden = shown !== files[0] || text.trim() !== '';
  byId('discard').disabled = !(shown in drafts.files);
  byId('save').disabled = edited === 0 || !grammar.folder;
  byId('save').textContent = edited > 1 ? `Save ${edited} files` : 'Save';
  showNotices();
}

/** Shows a place in the source. It returns false if there is no source. */
export async function goTo({file, line, column = 1, rule}) {
  let name = file;
  if (!saved(file)) {
    const source = rule && await post('source', {file, rule}).catch(() => null);
    if (!source) return false;
    name = `${source.file} (bundled, read-only)`;
    bundled.set(name, source.text);
  }
  state.drafts.set('file', name);
  showFile();
  editor.goTo(line, column);
  return true;
}

export function showFindings(list) {
  findings = list;
  byId('findings').replaceChildren(...list.map(finding => html('li', {class: finding.severity},
    html('button', {class: 'link', click: () => goTo(finding)}, `${shortName(finding.file)}:${finding.line}`),
    ` ${finding.severity}: ${shortName(finding.message)}`)));
  showFile();
}

/** Takes a new description of the grammar. Warnings stay until the next check, so that the list does not jump. */
export function showGrammar(grammar) {
  state.grammar = grammar;
  for (const [file, draft] of Object.entries(state.drafts.files)) {
    if (saved(file) && sameText(draft.text, saved(file).text)) state.drafts.edit(file, draft.text, draft.text);
  }
  const outdated = grammar.findings.length > 0 || findings.some(finding => finding.severity === 'error');
  showFindings(outdated ? grammar.findings : findings);
}

function edit(file, text, base = state.drafts.files[file]?.base ?? saved(file)?.text ?? '') {
  state.drafts.edit(file, text, base);
  byId('saved').textContent = '';
  showFile();
  state.refreshSoon();
}

function discard(file) {
  if (confirm(`Discard your edits to ${shortName(file)}?`)) edit(file, '', '');
}

/** Saves every edited file. A second request waits for the first, so that it starts from what that one wrote. */
const save = oneAtATime(async () => {
  const {drafts} = state;
  const done = [];
  if (!state.grammar.folder || Object.keys(drafts.files).length === 0) return;
  for (const file of Object.keys(drafts.files)) {
    const draft = drafts.files[file];
    if (!draft) continue;
    try {
      await post('save', {file, ...draft});
      const latest = drafts.files[file]?.text ?? draft.base;
      if (saved(file)) saved(file).text = draft.text;
      drafts.edit(file, latest, draft.text);
      state.saves++;
      refusals.delete(file);
      done.push(shortName(file));
    } catch (failure) {
      refusals.set(file, failure.message);
    }
  }
  if (done.length > 0) byId('saved').textContent = `Saved ${done.join(' and ')}.`;
  showFile();
  state.refreshSoon();
});

export function listen() {
  on('file', 'change', () => {
    state.drafts.set('file', byId('file').value);
    showFile();
  });
  on('source', 'input', () => edit(shown, byId('source').value));
  on('save', 'click', save);
  on('extend', 'click', () => edit(shown, ENGLISH_START));
  on('discard', 'click', () => discard(shown));
  addEventListener('keydown', event => {
    if ((event.ctrlKey || event.metaKey) && event.key === 's') {
      event.preventDefault();
      save();
    }
  });
  addEventListener('beforeunload', event => {
    if (!state.drafts.kept && Object.keys(state.drafts.files).length > 0) event.preventDefault();
  });
  if (!state.grammar.folder) byId('save').title = 'The bundled grammar cannot be saved. Serve a copy of it.';
}
