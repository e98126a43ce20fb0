// The script of the sandbox's frame. It runs programs in a worker, and kills it when it must.
//
// The frame has no origin and a policy that allows no request, and the worker inherits both. No
// program runs here, so this script stays in control. The build defines WORKER, as worker.js.

const LONGEST_LINE = 100_000; // No honest line of a report is nearly so long.
const LOADING_SECONDS = 60; // for the maze, before the program's own time begins

let files;
let snapshot; // Python's memory before any program, from which a new worker starts quickly
let python; // a promise of the worker, or of null if it could not start
let used = false;
let endRun = null;

function startPython() {
  used = false;
  python = new Promise((started) => {
    const worker = new Worker("data:text/javascript," + encodeURIComponent(WORKER), { type: "module" });
    const fail = () => (worker.terminate(), started(null));
    worker.onerror = fail;
    worker.onmessage = ({ data }) => {
      if (!data.ready) return fail();
      snapshot ??= data.snapshot;
      worker.onmessage = worker.onerror = null;
      started(worker);
    };
    worker.postMessage({ files, snapshot });
  });
  return python;
}

function reset() {
  endRun?.("stopped");
  if (!used) return;
  python.then((worker) => worker?.terminate());
  startPython();
}

function run({ job, seconds, longest }) {
  return new Promise(async (answer) => {
    endRun?.("stopped");
    let report = "";
    let size = 0;
    let worker, timer;
    const end = (killed) => {
      clearTimeout(timer);
      endRun = null;
      if (worker) worker.onmessage = worker.onerror = null;
      answer({ lines: report.split("\n").map((line) => line.slice(0, LONGEST_LINE)), killed });
    };
    const kill = (why) => (end(why), reset());
    endRun = kill;
    const ready = await python;
    if (endRun !== kill) return;
    used = true;
    if (!(worker = ready)) return kill("crashed");
    timer = setTimeout(kill, 1000 * LOADING_SECONDS, "time");
    worker.onerror = (error) => (error.preventDefault(), kill("crashed"));
    // Text is more of the report. `true` says that the program has returned, so the worker can take
    // another job. Anything else says that the report is whole but the worker is of no more use.
    worker.onmessage = ({ data }) => {
      if (typeof data !== "string") return data === true ? end("crashed") : kill("crashed");
      if (!size) {
        clearTimeout(timer);
        timer = setTimeout(kill, 1000 * seconds, "time");
      }
      size += Math.max(data.length, 32); // so that a flood of empty messages ends too
      if (size > longest) return kill("output");
      report += data;
    };
    worker.postMessage(job);
  });
}

const requests = {
  greet: () => true,
  start: async (request) => ((files = request.files), Boolean(await startPython())),
  run,
  reset,
};

addEventListener("message", function connect({ source, ports: [port] }) {
  if (source !== parent || !port || origin !== "null") return;
  removeEventListener("message", connect);
  port.onmessage = async ({ data }) =>
    port.postMessage({ id: data.id, answer: await requests[data.kind](data) });
});
