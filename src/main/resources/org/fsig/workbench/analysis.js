// Shows analyses and the reasons for them. `goTo` takes a rule and shows its source.

import {count, html} from './dom.js';
import {explained} from './legend.js';
import {linksView} from './links.js';

const role = word => word.function ?? word.tags[0] ?? '';
const partOfSpeech = part => part.tags.find(tag => !tag.startsWith('<')) ?? part.tags[0];
const rounded = cost => Number(cost.toFixed(2));

export const spell = word =>
  [...word.parts.flatMap(part => [`"${part.lemma}"`, ...part.tags]), word.function].filter(Boolean).join(' ');

/** The words, each with its function or its first tag, and a clause boundary if one is asked for. */
const listed = (words, withBoundaries) => words.map((word, index) => [index > 0 && ', ', `${word.form} `,
  explained([role(word), withBoundaries && word.boundary !== '@' && word.boundary].filter(Boolean).join(' '))]);

/** Nests the words in clauses. A boundary that closes nothing, as a nearest reading may have, starts a next clause. */
function clauses(words, button) {
  const root = html('div', {class: 'words'});
  const open = parent => parent.appendChild(html('span', {class: 'clause'}));
  let clause = open(root);
  for (const word of words) {
    clause.append(button(word));
    const outer = clause.parentNode;
    if (word.boundary === '@<') clause = open(clause);
    else if (word.boundary === '@>' && outer !== root) clause = outer;
    else if (word.boundary === '@>' || word.boundary === '@/') clause = open(outer);
  }
  return root;
}

function price({cost, times}) {
  return times > 1 ? ` (cost ${rounded(cost * times)}: ${times} × ${cost})` : ` (cost ${cost})`;
}

function failures(title, rules, goTo) {
  const item = rule => html('li', {},
    html('button', {class: 'link', title: rule.comment, click: () => goTo(rule)}, rule.rule),
    rule.cost !== null && price(rule),
    rule.words.length > 0 && [' at ', listed(rule.words)]);
  return rules.length > 0 && html('div', {class: 'reason'}, title, html('ul', {}, rules.map(item)));
}

function total({cost, broken, parsed}) {
  const rules = broken.reduce((sum, rule) => sum + rule.cost * rule.times, 0);
  return parsed && html('div', {class: 'reason total'},
    `Total cost ${rounded(cost)}: ${rounded(rules)} from rules, ${rounded(cost - rules)} from weights.`);
}

/** The words that differ from the earlier analysis of the same text stand out. `room` is the width to fit into. */
export function sentenceView(sentence, earlier, room, choose, goTo) {
  const blamed = new Set(sentence.conflict.flatMap(rule => rule.words.map(word => word.number)));
  const button = word => {
    const changed = earlier?.text === sentence.text
      && JSON.stringify(earlier.words[word.number - 1]) !== JSON.stringify(word);
    return html('button', {
      class: `word ${changed ? 'changed' : ''} ${blamed.has(word.number) ? 'blamed' : ''}`,
      'data-symbols': spell(word),
      click: () => choose(word.number),
    }, html('b', {}, word.form), html('small', {}, word.parts.length > 1
      ? word.parts.map(part => [part.lemma, partOfSpeech(part)].join(' ')).join(' + ') : partOfSpeech(word)),
    html('span', {class: 'role'}, word.function));
  };
  return html('div', {class: 'sentence'},
    !sentence.parsed && html('p', {class: 'error'}, 'No parse. This is the nearest reading.'),
    sentence.missed && html('p', {class: 'warning'}, 'Tagging misses this parse within its search budget.'),
    !sentence.proven && !sentence.missed
      && html('p', {class: 'warning'}, 'The search ran out of budget, so a better analysis may exist.'),
    clauses(sentence.words, button),
    failures('Every reading is rejected by:', sentence.conflict, goTo),
    failures('This reading breaks:', sentence.broken, goTo),
    total(sentence),
    linksView(sentence, room));
}

const VERDICTS = {chosen: 'chosen', forbidden: 'forbidden', undecided: 'no parse found', absent: 'no such reading'};

function margin(rival) {
  const amount = Math.abs(rival.margin).toFixed(2);
  if (amount === '0.00') return 'costs no more';
  return rival.margin < 0 ? `costs ${amount} less` : `costs ${rival.proven ? '' : '≤ '}${amount} more`;
}

/** Says whose margin it is, so that nobody looks for a rule to blame where the weights decide. */
function shares({margin: all, ruleMargin: rules}) {
  if (rounded(rules) === 0) return rounded(all) !== 0 && 'All of that comes from the weights, and none from rules.';
  return `Of that, ${rules.toFixed(2)} comes from rules and ${(all - rules).toFixed(2)} from the weights.`;
}

export function rivalView(rival, goTo) {
  const outweighed = rival.verdict === 'outweighed';
  const others = rival.changes.filter(word => word.number !== rival.word);
  return html('li', {},
    html('span', {class: `verdict ${rival.verdict}`},
      outweighed ? margin(rival) : VERDICTS[rival.verdict]),
    explained(rival.as),
    outweighed && html('div', {class: 'reason shares'}, shares(rival)),
    rival.variants.length > 0 && html('details', {class: 'reason variants'},
      html('summary', {}, `${count(rival.variants.length, 'variant')} in other features`),
      html('ul', {}, rival.variants.map(variant => html('li', {}, explained(variant))))),
    failures(outweighed ? 'It pays for:' : 'These rules together reject it:', rival.rules, goTo),
    failures('With no other word changed, it would break:', rival.inPlace, goTo),
    outweighed && others.length > 0 && html('div', {class: 'reason'}, 'It needs: ', listed(others, true)));
}
