// Draws an automaton: states in columns by their distance from the start, and a curve for each edge.

import {count, html, svg} from './dom.js';

const MOST_STATES = 40;
const LONGEST_LABEL = 18;
const RADIUS = 16;
const COLUMN = 190;
const ROW = 140;
const MARGIN = 90;

/** Each picture needs an arrowhead with an id of its own. */
let pictures = 0;

function layOut({states, edges}) {
  const depths = new Map([[0, 0]]);
  for (const [state, depth] of depths) {
    edges.filter(edge => edge.from === state && !depths.has(edge.to)).forEach(edge => depths.set(edge.to, depth + 1));
  }
  const heights = [];
  return Array.from({length: states}, (_, state) => {
    const depth = depths.get(state);
    heights[depth] = (heights[depth] ?? 0) + 1;
    return {x: depth * COLUMN, y: (heights[depth] - 1) * ROW};
  });
}

/** The edge for unnamed symbols takes most others too, so it is named by those that have no edge at all. */
function caption(edge, edges) {
  const labelsOf = list => new Set(list.flatMap(each => each.labels));
  const own = labelsOf(edges.filter(each => each.from === edge.from));
  const fatal = [...labelsOf(edges)].filter(label => !own.has(label));
  const text = edge.labels.includes('?') && edge.labels.length > 1
    ? `else${fatal.length > 0 ? `, not ${fatal.join(' ')}` : ''}`
    : edge.labels.join(' | ');
  return text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}…` : text;
}

/** The path of an edge, and the place of its label. Opposite edges bend to opposite sides. */
function curve(from, to) {
  if (from === to) {
    return {d: `M${from.x - 9},${from.y - 13} c-22,-42 40,-42 18,0`, x: from.x, y: from.y - 54};
  }
  const bend = {x: (from.x + to.x) / 2 + (to.y - from.y) / 5, y: (from.y + to.y) / 2 - (to.x - from.x) / 5};
  const rim = point => {
    const share = RADIUS / Math.hypot(bend.x - point.x, bend.y - point.y);
    return `${point.x + (bend.x - point.x) * share},${point.y + (bend.y - point.y) * share}`;
  };
  const along = axis => 0.36 * from[axis] + 0.48 * bend[axis] + 0.16 * to[axis];
  return {d: `M${rim(from)} Q${bend.x},${bend.y} ${rim(to)}`, x: along('x'), y: along('y')};
}

function picture(automaton) {
  const tip = `tip${++pictures}`;
  const arrow = d => svg('path', {d, 'marker-end': `url(#${tip})`});
  const points = layOut(automaton);
  const curves = automaton.edges.map(edge => ({edge, ...curve(points[edge.from], points[edge.to])}));
  const extent = (axis, margin) => {
    const values = [...points, ...curves].map(point => point[axis]);
    return [Math.min(...values) - margin, Math.max(...values) - Math.min(...values) + 2 * margin];
  };
  const [left, width] = extent('x', MARGIN);
  const [top, height] = extent('y', 2 * RADIUS);
  return svg('svg', {width, height, viewBox: `${left} ${top} ${width} ${height}`},
    svg('marker', {id: tip, markerWidth: 8, markerHeight: 8, refX: 8, refY: 4, orient: 'auto'},
      svg('polygon', {points: '0,0 8,4 0,8'})),
    arrow(`M-45,0 L${-RADIUS},0`),
    curves.map(({d}) => arrow(d)),
    points.map(({x, y}, state) => [
      svg('circle', {cx: x, cy: y, r: RADIUS}),
      automaton.finals.includes(state) && svg('circle', {cx: x, cy: y, r: RADIUS - 3}),
      svg('text', {x, y}, String(state))]),
    curves.map(({edge, x, y}) => svg('text', {x, y}, caption(edge, automaton.edges),
      svg('title', {}, `${edge.from} to ${edge.to}: ${edge.labels.join(' | ')}`))));
}

export function automatonView(automaton) {
  const drawn = automaton.edges && automaton.states <= MOST_STATES;
  const dot = automaton.dot && html('a', {
    href: `data:text/vnd.graphviz,${encodeURIComponent(automaton.dot)}`,
    download: 'automaton.dot',
  }, 'Download for Graphviz');
  return html('div', {},
    html('p', {}, `${count(automaton.states, 'state')}, ${count(automaton.arcs, 'arc')}`,
      drawn ? '. ' : ': too large to draw here. ', dot),
    drawn && html('div', {class: 'picture', tabindex: 0}, picture(automaton)));
}
