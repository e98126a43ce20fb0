// Runs in the page before anything else, and measures it from outside.
(() => {
  const nextFrame = requestAnimationFrame.bind(window);
  const frame = () => new Promise(nextFrame);
  const sleep = (milliseconds) => new Promise((done) => setTimeout(done, milliseconds));
  let asked = 0;
  let drawing = 0; // milliseconds in the page's frame callbacks
  let clearings = 0;
  let memory;

  window.requestAnimationFrame = (callback) => {
    asked++;
    return nextFrame((time) => {
      const began = performance.now();
      callback(time);
      drawing += performance.now() - began;
    });
  };
  const { clearRect } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.clearRect = function (...values) {
    clearings++;
    clearRect.apply(this, values);
  };
  const { instantiateStreaming } = WebAssembly;
  WebAssembly.instantiateStreaming = async (...values) => {
    const made = await instantiateStreaming(...values);
    memory = Object.values(made.instance.exports).find((e) => e instanceof WebAssembly.Memory);
    return made;
  };

  const tasks = [];
  new PerformanceObserver((list) => tasks.push(...list.getEntries().map((task) => task.duration))).observe({
    type: "longtask",
  });

  const state = (wanted) =>
    new Promise((done) => {
      const watcher = new MutationObserver(() => {
        if (document.body.dataset.state !== wanted) return;
        watcher.disconnect();
        done();
      });
      watcher.observe(document, { subtree: true, attributeFilter: ["data-state"] });
    });
  const tap = (key) => {
    for (const type of ["keydown", "keyup"]) {
      document.activeElement.dispatchEvent(new KeyboardEvent(type, { key, code: key, bubbles: true }));
    }
  };

  window.probes = {
    playable: state("playing").then(() => [
      performance.now(),
      performance.getEntriesByType("resource").map((entry) => entry.name),
    ]),
    wasmBytes: () => memory.buffer.byteLength,

    // For each press: the time in the key's handlers and in the next frame, and whether that drew.
    async press(keys) {
      const samples = [];
      for (const key of keys) {
        await sleep(80); // with the wait for a frame, about the pace of a held key
        const before = clearings;
        const began = performance.now();
        tap(key);
        const handling = performance.now() - began;
        drawing = 0;
        await frame();
        samples.push([handling + drawing, clearings > before]);
      }
      return samples;
    },

    // From the change of address until the level has been drawn.
    async open(link) {
      await sleep(150);
      const began = performance.now();
      location.hash = link;
      await state("playing");
      return performance.now() - began;
    },

    // Since the last call, and for a while yet. The browser reports none under 50 ms.
    async longestTask(milliseconds) {
      await sleep(milliseconds);
      return Math.max(0, ...tasks.splice(0));
    },

    async framesWithin(milliseconds) {
      const before = asked;
      await sleep(milliseconds);
      return asked - before;
    },

    async win(link, keys) {
      location.hash = link;
      await state("playing");
      for (const [place, key] of keys.entries()) {
        tap(key);
        if (place % 50 === 0 || place === keys.length - 2) await frame();
      }
      if (document.body.dataset.state !== "won") await state("won");
      await sleep(60);
      return keys.length;
    },
  };
})();
