// The analysis of the text, and the other readings of the word that is chosen.

import {rivalView, sentenceView, spell} from './analysis.js';
import {oneAtATime} from './api.js';
import {byId, errorNote, fillSelect, html, on} from './dom.js';
import {explained} from './legend.js';
import {goToRule} from './rules.js';
import {ask, remember, state} from './state.js';

const NAMES = {
  text: 'plain text', cg: 'CG', apertium: 'Apertium', conllu: 'CoNLL-U', jsonl: 'JSON Lines', html: 'HTML',
  markdown: 'Markdown', csv: 'CSV', tsv: 'TSV', 'no-model': 'no model',
};

/** It moves to the sentence of the chosen word, and so may be outside the document. */
const panel = byId('word');
const inPanel = id => panel.querySelector(`#${id}`);

let sentences = [];
/** The sentence and the word whose rivals are shown, counted from 1. */
let chosen = null;
/** The analysis under the saved rules, and all that it depends on. */
let baseline = {};

const wordButtons = () => [...document.querySelectorAll('.word')];

/** Offers the formats and the weights. The automatic choice of each says what it took. */
function showChoices(taken = {}) {
  for (const [id, values] of [['from', state.grammar.formats], ['weights', state.grammar.weights]]) {
    const wanted = state.drafts.fields[id];
    const automatic = taken[id] && !wanted ? `automatic: ${NAMES[taken[id]] ?? taken[id]}` : 'automatic';
    fillSelect(id, ['', ...values], wanted, value => (value ? NAMES[value] ?? value : automatic));
  }
}

/** The sentences as the saved rules analyse them, so that what the edits change can be tinted. */
async function savedAnalysis(text) {
  if (Object.keys(state.drafts.files).length === 0) return [];
  const key = JSON.stringify([text, state.drafts.fields.from, state.drafts.fields.weights, state.grammar.files]);
  if (baseline.key !== key) {
    baseline = {key, ...await ask('explain', {text, edits: {}}).catch(() => ({sentences: []}))};
  }
  return baseline.sentences;
}

function placePanel() {
  const views = [...byId('analysis').querySelectorAll('.sentence')];
  views.forEach((view, s) => view.querySelectorAll('.word').forEach((button, w) =>
    button.setAttribute('aria-pressed', chosen?.sentence === s + 1 && chosen.word === w + 1)));
  const words = chosen && views[chosen.sentence - 1]?.querySelector('.words');
  if (words && words.nextSibling !== panel) words.after(panel);
}

/** Returns whether the text could be analysed. */
export async function showAnalysis() {
  const {text} = state.drafts.fields;
  const earlier = await savedAnalysis(text);
  const answer = await ask('explain', {text}).catch(failure => ({failure, sentences: []}));
  ({sentences} = answer);
  showChoices(answer);
  const focused = document.activeElement;
  const index = wordButtons().indexOf(focused);
  const views = sentences.map((sentence, s) => sentenceView(sentence, earlier[s], byId('analysis').clientWidth, async word => {
    chosen = {sentence: s + 1, word};
    inPanel('as').value = '';
    await showRivals();
    panel.scrollIntoView({block: 'nearest'});
  }, goToRule));
  const ignored = state.drafts.fields.weights && answer.weights && answer.weights !== state.drafts.fields.weights;
  byId('analysis').replaceChildren(...answer.failure ? [errorNote(answer.failure)] : [],
    ...ignored ? [html('p', {class: 'warning'}, 'The model does not know these tags, so its weights are not used.')] : [],
    ...views);
  placePanel();
  (panel.contains(focused) ? focused : wordButtons()[index])?.focus({preventScroll: true});
  return !answer.failure;
}

export const showRivals = oneAtATime(async overtaken => {
  const asked = state.version;
  const word = chosen && sentences[chosen.sentence - 1]?.words[chosen.word - 1];
  const list = inPanel('rivals');
  panel.hidden = !word;
  placePanel();
  if (!word) return;
  inPanel('word-title').replaceChildren(`${word.form} `, explained(spell(word)));
  list.classList.add('stale');
  try {
    const [{rivals}] = (await ask('explain', {text: state.drafts.fields.text, ...chosen, as: inPanel('as').value})).sentences;
    const views = rivals.map(rival => rivalView(rival, goToRule));
    list.replaceChildren(...(views.length > 0 ? views : [html('li', {}, 'It has no other reading.')]));
  } catch (failure) {
    list.replaceChildren(html('li', {}, errorNote(failure)));
  }
  list.classList.toggle('stale', asked !== state.version || overtaken());
});

export function listen() {
  if (!state.grammar.weights.includes(state.drafts.fields.weights)) state.drafts.set('weights', '');
  showChoices();
  ['text', 'from', 'weights'].forEach(id => remember(id, state.refreshSoon));
  on('why', 'submit', event => {
    event.preventDefault();
    showRivals();
  });
  on('analysis', 'keydown', event => {
    const step = {ArrowLeft: -1, ArrowRight: 1}[event.key];
    const buttons = wordButtons();
    if (step && buttons.includes(event.target)) buttons[buttons.indexOf(event.target) + step]?.focus();
  });
}
