// The editor, with MathProg's colours and with faults shown in place.

import { html } from "../lib/dom.js";

const STATEMENTS =
  "set|param|var|minimize|maximize|subject\\s+to|solve|check|display|printf|for|table|data|end|drop|restore|objective";
const OPERATORS =
  "sum|prod|min|max|setof|forall|exists|alldiff|if|then|else|in|within|and|or|not|by|cross|union|inter|diff|symdiff|div|mod|less|binary|integer|symbolic|default|dimen|keeping";

CodeMirror.defineSimpleMode("mathprog", {
  start: [
    { regex: /#.*/, token: "comment" },
    { regex: /\/\*/, token: "comment", next: "comment" },
    { regex: /"[^"]*"?|'[^']*'?/, token: "string" },
    { regex: new RegExp(`s\\.t\\.|(?:${STATEMENTS})\\b`), token: "keyword" },
    { regex: new RegExp(`(?:${OPERATORS})\\b`), token: "builtin" },
    { regex: /[A-Za-z_]\w*/, token: null },
    { regex: /\d+(?:\.\d+)?(?:e[+-]?\d+)?/i, token: "number" },
  ],
  comment: [
    { regex: /.*?\*\//, token: "comment", next: "start" },
    { regex: /.*/, token: "comment" },
  ],
});

export const newDocument = (text) => CodeMirror.Doc(text, "mathprog");

export function newEditor(container) {
  // Tab is left to move the focus, so that the keyboard is not trapped.
  const extraKeys = { Tab: false, "Shift-Tab": false };
  const options = { lineNumbers: true, lineWrapping: true, screenReaderLabel: "Text", extraKeys };
  return CodeMirror(container, options);
}

/** Underlines the word at a fault's place, with its detail below. Returns what clears it. */
export function markFault(doc, { line, column, detail }) {
  const row = Math.min(line, doc.lineCount()) - 1;
  const from = Math.max(0, Math.min((column ?? 1) - 1, doc.getLine(row).length - 1));
  const length = /^\w*/.exec(doc.getLine(row).slice(from))[0].length || 1;
  const marks = [
    doc.markText({ line: row, ch: from }, { line: row, ch: from + length }, { className: "faulty" }),
    doc.addLineWidget(row, html("p.notice.bad", detail), { noHScroll: true }),
  ];
  return () => marks.forEach((mark) => mark.clear());
}
