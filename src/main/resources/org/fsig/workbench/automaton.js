// Draws an automaton that the server has laid out, and says how to read it.

import {count, html, svg} from './dom.js';

/** Each picture needs an arrowhead with an id of its own. */
let pictures = 0;

function drawn({width, height, nodes, edges, sets}) {
  const tip = `tip${++pictures}`;
  const arrow = points => svg('path', {d: `M${points.join(' L')}`, 'marker-end': `url(#${tip})`});
  const light = (state, on) =>
    drawing.querySelectorAll(`[data-state="${state}"]`).forEach(each => each.classList.toggle('lit', on));
  const outline = (node, inset) => svg('rect', {
    x: node.x + inset, y: node.y + inset, width: node.width - 2 * inset, height: node.height - 2 * inset, rx: 9 - inset,
  });
  const shape = node => svg('g', node.state === null ? {class: node.kind} : {
    class: `${node.kind} ${node.final ? 'final' : ''}`,
    'data-state': node.state,
    mouseenter: () => light(node.state, true),
    mouseleave: () => light(node.state, false),
    click: () => drawing.querySelector(`.state[data-state="${node.state}"]`).scrollIntoView({block: 'center', inline: 'center'}),
  }, outline(node, 0), node.final && outline(node, 3),
  svg('text', {x: node.x + node.width / 2, y: node.y + node.height / 2}, String(node.state ?? '×')));
  const line = edge => svg('g', {class: 'edge', 'data-from': edge.from, 'data-to': edge.to ?? ''},
    svg('title', {}, sets.find(set => set.name === edge.caption)?.symbols.join(' | ') ?? edge.caption),
    arrow(edge.points),
    svg('rect', {x: edge.x - 2, y: edge.y + 2, width: edge.width + 4, height: edge.height - 4}),
    svg('text', {
      class: edge.caption === 'else' ? 'else' : '',
      x: edge.x + edge.width / 2,
      y: edge.y + edge.height / 2,
      textLength: edge.width,
      lengthAdjust: 'spacingAndGlyphs',
    }, edge.caption));
  const start = nodes.find(node => node.kind === 'state' && node.state === 0);
  const drawing = svg('svg', {width, height},
    svg('marker', {id: tip, markerWidth: 7, markerHeight: 6, refX: 7, refY: 3, orient: 'auto'},
      svg('polygon', {points: '0,0 7,3 0,6'})),
    svg('path', {class: 'start', d: `M${start.x - 14},${start.y - 6} l14,10`, 'marker-end': `url(#${tip})`}),
    edges.map(line),
    nodes.map(shape));
  return drawing;
}

function howToRead({nodes, edges, sets}) {
  const captions = [...edges.map(edge => edge.caption), ...sets.flatMap(set => set.symbols)];
  return html('p', {class: 'legend'},
    'Start at 0, and for each symbol take the edge that names it',
    captions.includes('else') && [', or ', html('i', {}, 'else'), ' if none does'],
    '. The string is accepted if it ends in a double outline. It is rejected where there is no edge to take',
    nodes.some(node => node.kind === 'rejection') && ', and at ×',
    '.',
    nodes.some(node => node.kind === 'copy') && ' A dashed box stands for the state with its number.',
    captions.some(caption => /(^|\| )\{/.test(caption))
      && ' A test in braces is read as a symbol of its own, right after each symbol or word that passes it.',
    sets.length > 0 && ' #1 and its like are the sets below.');
}

/** A frame that shows the start state whenever its size changes. */
function framed(drawing) {
  const frame = html('div', {class: 'picture', tabindex: 0}, drawing);
  new ResizeObserver(() => frame.scrollTo(0, drawing.querySelector('.start').getBBox().y - frame.clientHeight / 2)).observe(frame);
  return frame;
}

export function automatonView({states, arcs, picture, dot}) {
  const download = dot && html('a', {
    href: `data:text/vnd.graphviz,${encodeURIComponent(dot)}`,
    download: 'automaton.dot',
  }, 'Download for Graphviz');
  const figure = picture && html('figure', {},
    howToRead(picture),
    framed(drawn(picture)),
    html('dl', {class: 'sets'}, picture.sets.map(set =>
      [html('dt', {}, set.name), html('dd', {}, html('code', {}, set.symbols.join(' | ')))])));
  return html('div', {},
    html('p', {}, `${count(states, 'state')}, ${count(arcs, 'arc')}`,
      picture ? '. ' : ': too large to draw here. ', download, ' ',
      picture && html('button', {class: 'link', click: () => figure.requestFullscreen()}, 'Full screen')),
    figure);
}
