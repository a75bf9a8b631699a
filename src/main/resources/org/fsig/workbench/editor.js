// The rule editor: a plain text area, with a coloured copy of its text showing through from behind.

import {byId, html} from './dom.js';
import {sameText} from './drafts.js';

const NAME = String.raw`[^\s\[\](){}|&~$\\*?,;:#."']+`;
const TOKEN = new RegExp([
  String.raw`(?<comment>#.*)`,
  String.raw`(?<example>%(?:accept|reject).*)`,
  String.raw`(?<directive>%[a-z]+)`,
  String.raw`(?<quoted>"(?:[^"\\]|\\.)*"(?:[ri]{1,2}\b)?|'(?:[^'\\]|\\.)+')`,
  String.raw`(?<label>${NAME}:)`,
  String.raw`(?<operator>(?:=>|->|[=_+-])(?!${NAME})|[|&~$\\*?,;.])`,
  String.raw`(?<defined>!${NAME}|${NAME}(?=\())`,
  String.raw`(?<role>@(?:${NAME})?)`,
  NAME,
  String.raw`[^]`,
].join('|'), 'gu');

const source = byId('source');
const lines = byId('lines');
let findings = [];
let shownFile;

function paintLine(text, own) {
  const columns = own.map(finding => Math.min(finding.column, text.length) - 1);
  const tokens = [...text.matchAll(TOKEN)].map(match => {
    const kind = Object.keys(match.groups).find(name => match.groups[name] !== undefined);
    const marked = columns.some(column => column >= match.index && column < match.index + match[0].length);
    return kind || marked ? html('span', {class: `${kind ?? ''} ${marked ? 'marked' : ''}`}, match[0]) : match[0];
  });
  const severity = own.some(finding => finding.severity === 'error') ? 'error' : own[0]?.severity;
  return html('div', {class: severity ? `has-${severity}` : ''}, tokens, !text && ' ');
}

/** Repaints the lines whose text or findings have changed. */
function paint() {
  const texts = source.value.split('\n');
  const old = [...lines.children];
  old.slice(texts.length).forEach(line => line.remove());
  texts.forEach((text, index) => {
    const own = findings.filter(finding => finding.line === index + 1);
    const key = JSON.stringify([text, own]);
    if (old[index]?.key === key) return;
    const line = Object.assign(paintLine(text, own), {key});
    if (old[index]) old[index].replaceWith(line);
    else lines.append(line);
  });
}

/** Shows the text of a file. If that file is being shown, the caret stays where it is. */
export function show(file, text, readOnly) {
  source.readOnly = readOnly;
  if (file !== shownFile || !sameText(source.value, text)) {
    const caret = file === shownFile ? source.selectionStart : 0;
    source.value = text;
    source.setSelectionRange(caret, caret);
  }
  shownFile = file;
}

/** Marks the findings, which are those of the file that is shown. */
export function mark(newFindings) {
  findings = newFindings;
  paint();
}

export function goTo(line, column) {
  const before = source.value.split('\n').slice(0, Math.max(line - 1, 0));
  const offset = before.reduce((sum, text) => sum + text.length + 1, Math.max(column - 1, 0));
  source.focus({preventScroll: true});
  source.setSelectionRange(offset, offset);
  const editor = byId('editor');
  editor.scrollTop = (lines.children[before.length]?.offsetTop ?? 0) - editor.clientHeight / 3;
  editor.scrollIntoView({block: 'nearest'});
}
