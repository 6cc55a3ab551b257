// Says why the page stays empty. It is a plain script in old syntax, for browsers that cannot
// read the rest, and it is not bundled.

(() => {
  // A module with one function, which holds a SIMD instruction.
  const SIMD = [
    0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 10, 1, 8, 0, 65, 0, 253,
    15, 253, 98, 11,
  ];
  const features = {
    WebAssembly: () => typeof WebAssembly.instantiate === "function",
    "WebAssembly SIMD": () => WebAssembly.validate(new Uint8Array(SIMD)),
    "Web Workers": () => typeof Worker === "function",
    "JavaScript 2023": () => "toSorted" in Array.prototype && "canParse" in URL,
    "CSS :has()": () => CSS.supports("selector(:has(*))"),
  };
  const english = {
    lacks:
      "arcstep cannot run in this browser, which lacks or has turned off: %. " +
      "A current Chrome, Edge, Firefox or Safari has what it needs.",
    onDisk:
      "arcstep cannot be opened as a file. Put this folder on a web server, or run npm start.",
    unloaded: "arcstep could not be loaded. Check your connection, and reload the page.",
  };
  const japanese = {
    lacks:
      "このブラウザでは arcstep を実行できません。次の機能がないか、無効になっています: %。" +
      "最新の Chrome、Edge、Firefox、Safari をお使いください。",
    onDisk:
      "arcstep はファイルとしては開けません。" +
      "このフォルダを Web サーバーに置くか、npm start を実行してください。",
    unloaded: "arcstep を読み込めませんでした。接続を確認して、ページを再読み込みしてください。",
  };
  const words = /^ja\b/.test(navigator.language) ? japanese : english;

  /** @param {string} message The first one stays. */
  function refuse(message) {
    const app = document.getElementById("app");
    if (!app || app.firstChild) return;
    const notice = app.appendChild(document.createElement("p"));
    notice.className = "notice refusal";
    notice.setAttribute("role", "alert");
    notice.textContent = message;
  }

  const missing = Object.keys(features).filter((name) => {
    try {
      return !features[/** @type {keyof typeof features} */ (name)]();
    } catch (_) {
      return true;
    }
  });
  if (missing.length > 0) refuse(words.lacks.replace("%", missing.join(", ")));
  if (location.protocol === "file:") refuse(words.onDisk);
  // By now the site's own script has run, unless it did not arrive or could not be read.
  addEventListener("load", () => refuse(words.unloaded));
})();
