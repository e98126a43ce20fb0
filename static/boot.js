// The script that runs before Python. It explains a failed start, and fetches bundles early.
(() => {
  // A sandboxed page has no origin, so it cannot fetch its own files unless the host allows CORS.
  const MISSING =
    origin === "null"
      ? "This frame's sandbox lacks the permission allow-same-origin. Add it, or open the game " +
        "in a tab of its own."
      : "The game's Python runtime is missing or was blocked. Check your connection, allow this " +
        "site in any content blocker, and reload. If you host the game, publish the whole " +
        "folder that 'habuc build' writes.";
  const ready = (then) =>
    document.readyState === "loading" ? addEventListener("DOMContentLoaded", then) : then();
  const element = (id) => document.getElementById(id);
  const starting = () => document.body.dataset.state === "loading" && !document.body.dataset.started;

  // Only the first failure is shown, since those that follow from it would mislead.
  let cause;
  const fail = (message) => {
    cause ??= message;
    ready(() => {
      if (!starting()) return;
      document.body.dataset.state = "error";
      element("loading").hidden = element("play-screen").hidden = true;
      element("trouble").hidden = false;
      element("error").textContent = cause;
    });
  };

  if (location.protocol === "file:") {
    fail(
      "This page was opened from a file, and browsers let the game start only from a web " +
        "server. Run 'habuc serve', or 'python3 dev.py play' in a clone, and use the address " +
        "that it prints.",
    );
  } else if (typeof WebAssembly !== "object") {
    fail(
      "The game needs WebAssembly, which is switched off in this browser. Allow it for this " +
        "site (look for a lockdown or enhanced security mode), or use another browser.",
    );
  }

  // Errors in a browser extension's scripts are ignored.
  const ours = (url) => !url || url.startsWith(location.origin);
  addEventListener(
    "error",
    ({ target, filename }) => {
      const needed = target.type === "module" || /preload/.test(target.rel);
      if (needed ? ours(target.src) : target === window && filename && ours(filename)) fail(MISSING);
    },
    true,
  );
  addEventListener("unhandledrejection", () => fail(MISSING));
  ready(() => {
    element("error-reload").onclick = () => location.reload();
    setTimeout(() => {
      if (starting()) {
        element("loading-text").textContent =
          "Still loading the Python runtime. If nothing happens, check your connection and reload.";
      }
    }, 8000);
  });

  // A download gives a bundle's bytes, or null if it fails. A style sheet or a script is applied,
  // and gives no bytes. What the link needs is requested now, while the runtime downloads.
  const early = new Map();
  const bytes = (href) =>
    fetch(href)
      .then(async (response) => (response.ok ? new Uint8Array(await response.arrayBuffer()) : null))
      .catch(() => null);
  const apply = (href) =>
    new Promise((done) => {
      const tag = document.createElement(href.endsWith(".js") ? "script" : "link");
      Object.assign(tag, { rel: "stylesheet", href, src: href });
      tag.onload = () => done(new Uint8Array());
      tag.onerror = () => done(null);
      document.head.append(tag);
    });
  const download = (url) => {
    const coming = (url.endsWith(".bundle") ? bytes : apply)(url);
    coming.then((data) => (coming.arrived = data)); // for Python to take without waiting
    return coming;
  };
  window.fetchBundle = (url) => {
    const coming = early.get(url) ?? download(url);
    early.delete(url);
    return coming;
  };
  // The same choice as in game/web/play/level_loading.py and game/play/modes/daily_chase.py.
  const prebuiltFile = (link) => {
    const [, series, given] = link.match(/[#?&](puzzle|chase)(?:=([\d-]+))?/) ?? [];
    if (!series) return link.length < 2 && "first-visit";
    const date = given ?? new Date(Date.now() - new Date().getTimezoneOffset() * 6e4).toJSON();
    const day = (Date.parse(date) - Date.parse("2026-12-21")) / 864e5;
    return series === "puzzle" ? date.slice(0, 7) : `chase-${(Math.floor(day / 28) % 14) + 1}`;
  };
  ready(() => {
    const urls = JSON.parse(document.body.dataset.bundles || "{}");
    const needs = new Map(Object.entries(JSON.parse(document.body.dataset.needs || "{}")));
    // This reading of the link is rough. It only gives a head start to what Python will ask for.
    const link = (location.search + location.hash).toLowerCase();
    for (const [, key, value = ""] of link.matchAll(/[#?&;]([\w-]+)(?:=([^#&]*))?/g)) {
      const [names, defaultValue] = needs.get(key) ?? [];
      if (!names || value === defaultValue || cause) continue;
      for (const url of names.split(" ").map((name) => urls[name])) {
        if (!early.has(url)) early.set(url, download(url));
      }
    }
    const prebuilt = urls[prebuiltFile(link)];
    if (prebuilt && !cause) early.set(prebuilt, download(prebuilt));
  });

  // Python cannot ask this itself: touching another origin's window would throw.
  window.framed = top !== self;

  // MicroPython cannot catch a JavaScript exception, so Python makes risky calls through this.
  window.attempt = (target, method, ...values) => {
    try {
      return { ok: true, value: target[method](...values) ?? null };
    } catch {
      return { ok: false, value: null };
    }
  };
})();
