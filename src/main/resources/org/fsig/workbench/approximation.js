// The panel that approximates a context-free grammar.

import {oneAtATime, post} from './api.js';
import {automatonView} from './automaton.js';
import {byId, errorNote, fillSelect, html, on} from './dom.js';
import {remember, setStale, state} from './state.js';

const DIRECTIONS = {
  exact: 'exact: the automaton accepts just the sentences of the grammar.',
  superset: 'a superset: the automaton accepts every sentence of the grammar, and may accept others.',
  subset: 'a subset: the automaton accepts only sentences of the grammar, and may miss some.',
};

function verdicts(tried) {
  const cell = accepts => html('td', {class: accepts ? '' : 'error'}, accepts ? 'accepts' : 'rejects');
  return tried.length > 0 && html('table', {},
    html('tr', {}, ['Sentence', 'Automaton', 'Grammar'].map(title => html('th', {}, title))),
    tried.map(({sentence, automaton, grammar, unknown}) => html('tr', {},
      html('td', {}, html('code', {}, sentence), unknown.length > 0 && ` (the grammar lacks ${unknown.join(', ')})`),
      cell(automaton), cell(grammar))));
}

const view = answer => html('div', {},
  html('p', {class: 'method'}, 'By ', html('b', {}, answer.method), `, which is ${DIRECTIONS[answer.direction]}`,
    answer.derived && ' Here the grammar is the context-free one that was derived from the features, and may allow more.'),
  answer.warnings.map(warning => html('p', {class: 'warning'}, warning)),
  verdicts(answer.tried),
  automatonView(answer),
  answer.sentences.length > 0 && html('p', {}, 'Its shortest sentences:'),
  html('ul', {}, answer.sentences.map(sentence => html('li', {}, html('code', {}, sentence || '(empty)')))));

const question = () => ({grammar: byId('cfg').value, text: byId('tried').value, method: byId('method').value});

const approximate = oneAtATime(async () => {
  const asked = question();
  setStale(true, 'approximation');
  byId('approximation').replaceChildren(await post('approximate', asked).then(view, errorNote));
  setStale(JSON.stringify(asked) !== JSON.stringify(question()), 'approximation');
});

export function listen() {
  fillSelect('method', state.grammar.methods, 'rtn');
  ['cfg', 'tried'].forEach(id => remember(id, () => setStale(true, 'approximation')));
  on('method', 'change', approximate);
  on('cfg-form', 'submit', event => {
    event.preventDefault();
    approximate();
  });
}
