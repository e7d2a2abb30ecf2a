/* Makes each Katrol frame on this page as tall as its content. */
(function () {
  const katrolFrames = () => [...document.querySelectorAll("iframe")].filter((frame) => /[?&]embed/.test(frame.src));
  addEventListener("message", (event) => {
    const frame = katrolFrames().find((each) => each.contentWindow === event.source);
    if (!frame || event.data?.type !== "katrol:height") return;
    frame.style.boxSizing = "content-box";
    frame.height = String(event.data.height);
  });
  /* A frame that loaded first has told its height already. */
  for (const frame of katrolFrames()) frame.contentWindow?.postMessage({ type: "katrol:get" }, "*");
})();
