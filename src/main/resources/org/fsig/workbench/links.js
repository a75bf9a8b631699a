// Draws the dependency links of a sentence as arcs: over its words if they fit in a row, and else beside a column of them.

import {html, svg} from './dom.js';

const LEVEL = 20;
const CHARACTER = 7.5;
const ROW = 20;
const COLUMN_LEVEL = 12;

/** A link lies one level above the highest of the shorter links that it overlaps. The root has none. */
function levelled(links) {
  const spans = links.filter(link => link.head > 0)
    .map(link => ({...link, left: Math.min(link.word, link.head), right: Math.max(link.word, link.head)}))
    .sort((a, b) => a.right - a.left - (b.right - b.left));
  spans.forEach((span, index) => {
    const below = spans.slice(0, index).filter(other => other.left < span.right && other.right > span.left);
    span.level = 1 + Math.max(0, ...below.map(other => other.level));
  });
  return spans;
}

const relationText = (relation, attributes) =>
  svg('text', {class: 'relation', ...attributes}, relation, svg('title', {'data-symbols': relation}));

/** An arc that leaves the line y = 0 at `from`, runs at a height, and comes back at `to` with an arrowhead. */
function arc(head, to, height) {
  const side = Math.sign(to - head);
  const d = side === 0 ? `M${to},${-height} V0`
    : `M${head + 5 * side},0 V${6 - height} q0,-6 ${6 * side},-6 H${to - 6 * side} q${6 * side},0 ${6 * side},6 V0`;
  return [svg('path', {d}), svg('polygon', {points: `${to - 3},-6 ${to + 3},-6 ${to},0`})];
}

/** `centreOf` gives the place of a word along the line. */
function arcs(links, spans, centreOf, step, depth) {
  return [
    links.filter(link => link.head === 0).map(root => arc(centreOf(root.word), centreOf(root.word), depth)),
    spans.map(span => arc(centreOf(span.head), centreOf(span.word), span.level * step))];
}

function inRow(words, links, spans, levels) {
  const base = levels * LEVEL;
  const centres = [];
  let width = 0;
  for (const word of words) {
    const own = Math.max(word.form.length * CHARACTER + 12, 54);
    centres[word.number] = width + own / 2;
    width += own;
  }
  return {width, height: base + 22, content: svg('g', {transform: `translate(0 ${base})`},
    arcs(links, spans, word => centres[word], LEVEL, base),
    spans.map(span => relationText(span.relation, {x: (centres[span.head] + centres[span.word]) / 2, y: -span.level * LEVEL - 6})),
    words.map(word => svg('text', {x: centres[word.number], y: 11}, word.form)))};
}

function inColumn(words, links, spans, levels) {
  const base = levels * COLUMN_LEVEL;
  const centreOf = word => (word - 0.5) * ROW;
  const relations = base + 16 + Math.max(...words.map(word => word.form.length)) * CHARACTER;
  return {width: relations + 100, height: words.length * ROW, content: svg('g', {class: 'column'},
    svg('g', {transform: `matrix(0 1 1 0 ${base} 0)`}, arcs(links, spans, centreOf, COLUMN_LEVEL, base)),
    words.map(word => svg('text', {x: base + 5, y: centreOf(word.number)}, word.form)),
    links.map(link => relationText(link.relation, {x: relations, y: centreOf(link.word)})))};
}

/** `room` is the width that the picture may have. */
export function linksView({words, links}, room) {
  if (links.length === 0) return false;
  const spans = levelled(links);
  const levels = Math.max(0, ...spans.map(span => span.level)) + 1;
  const row = inRow(words, links, spans, levels);
  // A row may shrink a little to fit.
  const {width, height, content} = row.width * 0.8 <= room ? row : inColumn(words, links, spans, levels);
  return html('div', {class: 'picture links'},
    svg('svg', {width, viewBox: `0 0 ${width} ${height}`, role: 'img', 'aria-label': 'Dependency links'}, content));
}
