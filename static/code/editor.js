// CodeMirror, set up for Python. Its colours are in static/css/5-code.css.
import { defaultKeymap, history, historyKeymap, indentLess, indentMore } from "@codemirror/commands";
import { pythonLanguage } from "@codemirror/lang-python";
import { bracketMatching, indentOnInput, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { StyleModule } from "style-mod";

// CodeMirror would add a <style> element, which the page's security policy forbids.
const sheet = new CSSStyleSheet();
document.adoptedStyleSheets = [sheet];
StyleModule.mount = (_, modules) =>
  sheet.replaceSync([modules].flat().map((module) => module.getRules()).join("\n"));

// One line is marked at a time, and an edit removes the mark.
const setMark = StateEffect.define();
const markedLine = StateField.define({
  create: () => Decoration.none,
  update: (mark, change) =>
    change.effects.find((effect) => effect.is(setMark))?.value ??
    (change.docChanged ? Decoration.none : mark),
  provide: (field) => EditorView.decorations.from(field),
});

// Left to itself, Chromium types over a selection by adding inline styles, which the policy forbids.
const typeOverSelection = EditorView.domEventHandlers({
  beforeinput({ inputType, data, cancelable }, view) {
    const { state } = view;
    if (inputType !== "insertText" || !data || !cancelable || state.selection.main.empty) return false;
    view.dispatch(state.replaceSelection(data), { userEvent: "input.type", scrollIntoView: true });
    return true;
  },
});

export function createEditor(parent, changed, run) {
  const extensions = [
    pythonLanguage,
    syntaxHighlighting(classHighlighter),
    indentUnit.of("    "),
    indentOnInput(),
    bracketMatching(),
    lineNumbers(),
    history(),
    markedLine,
    typeOverSelection,
    keymap.of([
      { key: "Mod-Enter", run: () => (run(), true) },
      // After Escape, CodeMirror leaves the next Tab to the browser.
      { key: "Escape", run: (view) => (view.setTabFocusMode(60_000), true) },
      { key: "Tab", run: indentMore, shift: indentLess },
      ...defaultKeymap,
      ...historyKeymap,
    ]),
    EditorView.contentAttributes.of({
      "aria-label": "Your program",
      "aria-describedby": "code-keys",
      tabindex: "0",
    }),
    EditorView.updateListener.of((update) => update.docChanged && changed()),
  ];
  const view = new EditorView({ parent, extensions });
  return {
    // Python's text can hold neither half of a surrogate pair, nor NUL.
    text: () => view.state.doc.toString().replace(/[\0\p{Surrogate}]/gu, "\ufffd"),
    open(doc) {
      view.setState(EditorState.create({ doc, extensions }));
      view.scrollDOM.scrollTo(0, 0);
    },
    // The editor scrolls to the line, but the page stays where it is.
    mark(number, className) {
      const line = number > 0 && number <= view.state.doc.lines && view.state.doc.line(number);
      const marks = line ? [Decoration.line({ class: className }).range(line.from)] : [];
      view.dispatch({ effects: setMark.of(Decoration.set(marks)) });
      if (!line || view.hasFocus) return;
      const { top, bottom } = view.lineBlockAt(line.from);
      const box = view.scrollDOM;
      const lowest = bottom - box.clientHeight + 24;
      box.scrollTop = Math.max(lowest, Math.min(box.scrollTop, top - 8));
    },
  };
}
