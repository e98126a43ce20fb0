// The sandbox's worker: it starts Pyodide from the bytes that it is sent, and then runs jobs.
// A program can take all of this over, so frame.js and the page trust nothing that it says.
// The build defines MEGABYTES.

const HOME = "https://python.invalid/"; // Pyodide asks for its files there, and `fetch` answers
const GAME = "/game.zip";
const IMPORT_RUNNER = `
import sys
sys.path.insert(0, "${GAME}")
from game.programs import runner
runner.import_shapes_and_rules()
sys.path.remove("${GAME}")
`;

// WebKit can neither import nor read a blob here.
const importBytes = (bytes) =>
  import("data:text/javascript," + encodeURIComponent(new TextDecoder().decode(bytes)));

function limitMemory() {
  const { grow } = WebAssembly.Memory.prototype;
  WebAssembly.Memory.prototype.grow = function (pages) {
    if (this.buffer.byteLength + pages * 65536 > MEGABYTES << 20) throw new RangeError();
    return grow.call(this, pages);
  };
  console.error = () => {}; // Python raises MemoryError, which says all that there is to say
}

async function start({ files, snapshot }) {
  const realFetch = fetch;
  self.fetch = async (address) =>
    new Response(files[String(address).slice(HOME.length)], {
      headers: { "Content-Type": "application/wasm" },
    });
  const { loadPyodide } = await importBytes(files["pyodide.mjs"]);
  const pyodide = await loadPyodide({
    indexURL: HOME,
    createPyodideModule: (await importBytes(files["pyodide.asm.mjs"])).default,
    lockFileContents: new TextDecoder().decode(files["pyodide-lock.json"]),
    env: { PYTHONHASHSEED: "0" },
    stdout() {},
    stderr() {},
    ...(snapshot ? { _loadSnapshot: snapshot } : { _makeSnapshot: true }),
  });
  self.fetch = realFetch;
  pyodide.FS.writeFile(GAME, files["game.zip"]); // a snapshot holds no files
  if (!snapshot) pyodide.runPython(IMPORT_RUNNER);
  const made = snapshot ? undefined : pyodide.makeMemorySnapshot();
  limitMemory();
  onmessage = jobRunner(pyodide);
  postMessage({ ready: true, snapshot: made });
}

function jobRunner(pyodide) {
  const { run } = pyodide.pyimport("game.programs.runner");
  let deadline = Infinity;
  let polls = 0;
  // Python polls this for signals. With no shared memory to set one in, a getter reads the clock.
  pyodide.setInterruptBuffer({
    get 0() {
      if (++polls % 64 || performance.now() < deadline) return 0;
      deadline = Infinity;
      return 2; // SIGINT
    },
    set 0(_) {},
  });
  return ({ data: job }) => {
    try {
      run(
        job,
        (text) => postMessage(text),
        (returned) => postMessage(returned),
        (seconds) => void (deadline = performance.now() + 1000 * seconds),
      );
    } catch (error) {
      // Recursion through C code, such as functools.cache, fills the browser's stack first.
      const tooDeep = "RecursionError: the calls went deeper than the browser allows.";
      if (/stack|recursion/i.test(error)) postMessage(`["end","error",0,0,"${tooDeep}",""]\n`);
      postMessage(false);
    }
    deadline = Infinity;
  };
}

onmessage = ({ data }) => start(data).catch(() => postMessage({ ready: false }));
