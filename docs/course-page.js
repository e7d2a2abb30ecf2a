// Sizes each embed to its content, and shows what it reports.
addEventListener("message", (/** @type {MessageEvent<import("../public/katrol.js").FromFrame>} */ event) => {
  // A sandboxed frame has no origin to check, so the sender is found by its window.
  const frame = [...document.querySelectorAll("iframe")].find((each) => each.contentWindow === event.source);
  const output = frame?.nextElementSibling?.querySelector("output");
  if (frame && event.data.type === "katrol:height") frame.height = String(event.data.height);
  if (output && event.data.type === "katrol:results") {
    const { verdict, comparisons } = event.data.results;
    const answers = Object.values(comparisons);
    const right = answers.filter((answer) => answer.verdict === "agrees").length;
    output.value = frame?.src.includes("exercise") ? `${right} of ${answers.length} answers agree` : verdict;
  }
});
