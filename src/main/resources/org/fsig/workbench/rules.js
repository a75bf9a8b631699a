// The list of rules, and the automaton of the one that is chosen.

import {oneAtATime} from './api.js';
import {automatonView} from './automaton.js';
import {byId, errorNote, fillSelect, html, on} from './dom.js';
import {goTo} from './files.js';
import {ask, setStale, state} from './state.js';

/** The rules by a key that survives edits: the name, and for rules that share one, which of them it is. */
let rules = new Map();

/** Lists the rules that the search finds, with those in the user's own files first. */
export function listRules(wanted = byId('rule').value) {
  const counts = new Map();
  rules = new Map(state.grammar.rules.map(rule => {
    const nth = (counts.get(rule.rule) ?? 0) + 1;
    counts.set(rule.rule, nth);
    return [nth === 1 ? rule.rule : `${rule.rule} ${nth}`, {...rule, nth}];
  }).sort(([, one], [, other]) => other.written - one.written));
  const sought = byId('search').value.trim().toLowerCase();
  const found = [...rules].filter(([, rule]) => `${rule.rule} ${rule.comment}`.toLowerCase().includes(sought));
  fillSelect('rule', found.map(([key]) => key), wanted, key => {
    const {rule, file, line} = rules.get(key);
    return counts.get(rule) > 1 ? `${rule} (${file.replace(/.*[/\\]/, '')}:${line})` : rule;
  });
}

export const showAutomaton = oneAtATime(async () => {
  if (!byId('rule-panel').open) return;
  const asked = state.version;
  const rule = rules.get(byId('rule').value);
  setStale(true, 'automaton');
  const view = !rule ? [html('p', {}, 'There is no such rule.')]
    : await ask('automaton', {rule: rule.rule, nth: rule.nth}).then(answer => [
      html('p', {class: 'comment'}, rule.comment, ' ', html('button', {class: 'link', click: () => goTo(rule)}, 'Source')),
      html('p', {}, 'Shortest accepted: ', html('code', {}, answer.accepts)),
      html('p', {}, 'Shortest rejected: ', html('code', {}, answer.rejects)),
      automatonView(answer),
    ], failure => [errorNote(failure)]);
  byId('automaton').replaceChildren(...view);
  setStale(asked !== state.version, 'automaton');
});

/** Shows a rule's source, and chooses it in the list. A compiled rule has only a comment and an automaton. */
export async function goToRule(wanted) {
  byId('search').value = '';
  listRules([...rules].find(([, rule]) => ['rule', 'file', 'line'].every(key => rule[key] === wanted[key]))?.[0]);
  if (!await goTo(wanted)) {
    byId('rule-panel').open = true;
    byId('rule-panel').scrollIntoView({block: 'nearest'});
  }
  showAutomaton();
}

export function listen() {
  on('search', 'input', () => {
    listRules();
    showAutomaton();
  });
  on('rule', 'change', showAutomaton);
  on('rule-panel', 'toggle', showAutomaton);
}
