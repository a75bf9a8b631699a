// Ties the page together: each edit goes to the server, and the answers are shown.

import {oneAtATime, post} from './api.js';
import * as approximation from './approximation.js';
import {byId, count} from './dom.js';
import {Drafts} from './drafts.js';
import * as files from './files.js';
import * as rules from './rules.js';
import * as sentences from './sentences.js';
import {ask, setStale, state} from './state.js';

const PAUSE_IN_TYPING = 150;

let timer;
/** Whether the text could be analysed, and so can be given to the check. */
let analysed = false;

function tell(message, failed = false) {
  byId('status').textContent = message;
  byId('status').className = failed ? 'error' : '';
}

/** It runs beside the other requests, so that neither a click nor an edit waits for it. */
const check = oneAtATime(async () => {
  const asked = state.version;
  try {
    const {findings} = await ask('check', analysed ? {text: state.drafts.fields.text} : {});
    if (asked !== state.version) return;
    files.showFindings(findings);
    setStale(false, 'findings');
    tell(`${count(state.grammar.rules.length, 'rule')}, ${count(findings.length, 'finding')}.`);
  } catch (failure) {
    if (asked === state.version) tell(failure.message, true);
  }
});

/** The analysis comes first, and the check only if the user has paused. */
const refresh = oneAtATime(async () => {
  const {version: asked, saves} = state;
  try {
    tell('Working…');
    const grammar = await ask('grammar');
    // An answer from before a save has the files as they were, and the save has asked for another.
    if (saves !== state.saves) return;
    files.showGrammar(grammar);
    if (grammar.findings.length > 0) {
      setStale(false, 'findings');
      return tell('The rules do not compile.', true);
    }
    rules.listRules();
    analysed = await sentences.showAnalysis();
    setStale(asked !== state.version, 'analysis');
    await Promise.all([sentences.showRivals(), rules.showAutomaton()]);
    if (asked !== state.version) return;
    tell('Checking…');
    check();
  } catch (failure) {
    tell(failure.message, true);
  }
});

state.refreshSoon = () => {
  state.version++;
  setStale(true, 'analysis', 'automaton', 'findings');
  clearTimeout(timer);
  timer = setTimeout(refresh, PAUSE_IN_TYPING);
};

/** Refreshes the page if the files have changed on the disk. */
async function noticeOtherPrograms() {
  const {files: onDisk} = await ask('grammar').catch(() => state.grammar);
  if (JSON.stringify(onDisk) !== JSON.stringify(state.grammar.files)) state.refreshSoon();
}

try {
  state.grammar = await post('grammar', {});
  state.drafts = new Drafts(state.grammar.folder, state.grammar.files[0].file, () => {
    files.showFile();
    state.refreshSoon();
  });
  [files, sentences, rules, approximation].forEach(part => part.listen());
  files.showFile();
  addEventListener('focus', noticeOtherPrograms);
  refresh();
} catch (failure) {
  tell(failure.message, true);
}
