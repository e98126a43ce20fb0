// The page's side of the sandbox. It downloads Python, and talks to frame.js in a frame that has no
// origin. This is JavaScript because MicroPython cannot touch the window of another origin.
//
// The build defines FILES, with the address and the size of each file that the sandbox needs.

const ANSWER_MS = 20_000; // for the frame to load
const STALL_MS = 30_000; // A download that gets nothing for this long has failed.

async function download([address, size], cache, arrived) {
  const stalled = new AbortController();
  const watch = () => setTimeout(() => stalled.abort(), STALL_MS);
  let timer = watch();
  try {
    const response = await fetch(address, { cache, signal: stalled.signal });
    if (!response.ok) throw new Error(`${address}: ${response.status}`);
    const reader = response.body.getReader();
    const bytes = new Uint8Array(size);
    let length = 0;
    for (let piece; (piece = (await reader.read()).value); length += piece.length) {
      bytes.set(piece, length);
      arrived(piece.length);
      clearTimeout(timer);
      timer = watch();
    }
    if (length !== size) throw new Error(`${address} was cut short`);
    return bytes;
  } finally {
    clearTimeout(timer);
  }
}

// `progress` is told the share that has been downloaded. No promise here is ever rejected.
export function createSandbox(progress) {
  const { frame: framePage, ...needed } = FILES;
  const total = Object.values(needed).reduce((sum, [, size]) => sum + size, 0);
  const answers = new Map();
  let files = {};
  let frame, port;
  let tries = 0;
  let asked = 0;

  const ask = (request, transfer) =>
    new Promise((answered) => {
      answers.set(++asked, answered);
      port.postMessage({ id: asked, ...request }, transfer);
    });

  async function downloadAll() {
    const cache = tries++ ? "reload" : "default"; // a damaged copy may have been cached
    let done = Object.values(files).reduce((sum, bytes) => sum + bytes.length, 0);
    const arrived = (count) => progress((done += count) / total);
    const outcomes = await Promise.allSettled(
      Object.keys(needed).map(async (name) => {
        files[name] ??= await download(needed[name], cache, arrived);
      }),
    );
    return outcomes.every(({ status }) => status === "fulfilled");
  }

  async function openFrame() {
    frame?.remove();
    frame = Object.assign(document.createElement("iframe"), { hidden: true, title: "Python" });
    frame.sandbox = "allow-scripts";
    frame.src = framePage[0];
    const channel = new MessageChannel();
    port = channel.port1;
    port.onmessage = ({ data }) => {
      answers.get(data.id)?.(data.answer);
      answers.delete(data.id);
    };
    const greeting = ask({ kind: "greet" });
    return new Promise((done) => {
      frame.onload = () => {
        frame.contentWindow.postMessage(null, "*", [channel.port2]);
        setTimeout(done, ANSWER_MS / 4, false); // an error page loads too, and never answers
      };
      setTimeout(done, ANSWER_MS, false);
      greeting.then(done);
      document.body.append(frame);
    });
  }

  return {
    // Gives "ready", "not downloaded" or "not started". It can be called again after a failure.
    async start() {
      if (!(await downloadAll()) || !(await openFrame())) return "not downloaded";
      const started = await ask({ kind: "start", files });
      files = {};
      return started ? "ready" : "not started";
    },
    // Gives the report's `lines`, and as `killed` the ending to assume if they have none.
    run: (job, seconds, longest) => ask({ kind: "run", job, seconds, longest }),
    // Ends any run at once. The next run gets a Python in which no program has been.
    reset: () => void port?.postMessage({ kind: "reset" }),
  };
}
