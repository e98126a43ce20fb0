// The code screen's JavaScript. The build bundles it with CodeMirror: see game/site/code_files.py.
import { createEditor } from "./editor.js";
import { createSandbox } from "./sandbox.js";

window.codeTools = { createEditor, createSandbox };
