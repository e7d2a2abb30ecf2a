// Shows a copy of the home page until the app has come, and passes a tap on it to the app.

/** @type {(control: Element) => string | null} */
const nameOf = (control) =>
  control.getAttribute("aria-label") ??
  `${control.closest("article")?.querySelector("h3")?.textContent} ${control.textContent}`;

/** The app's own control for one on the copy. @type {(control: Element | null) => HTMLElement | undefined} */
function twinOf(control) {
  const controls = /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("#app :is(button, a)"));
  return [...controls].find((each) => control && nameOf(each) === nameOf(control));
}

/** @type {(key: string) => string | null} */
function preference(key) {
  try {
    return localStorage.getItem(`katrol:${key}`);
  } catch {
    return null;
  }
}

/** As src/web/state/preferences.rs will, so that nothing changes when the app takes over. */
function followPreferences() {
  const tag = location.hash.match(/[?&;]lang=(\w+)/)?.[1] ?? preference("language") ?? navigator.language;
  document.documentElement.lang = /^en\b/i.test(tag) ? "en" : "id";
  const theme = preference("theme");
  const isDark = theme === "dark" || (theme !== "light" && matchMedia("(prefers-color-scheme: dark)").matches);
  document.documentElement.dataset.theme = isDark ? "dark" : "light";
}

/** @param {HTMLElement} screen */
function showHome(screen) {
  const copy = document.querySelector(`template[lang="${document.documentElement.lang}"]`);
  screen.append(/** @type {HTMLTemplateElement} */ (copy).content);
  // The first frame comes sooner without what lies below the machines.
  screen.classList.add("top-only");
  requestAnimationFrame(() => setTimeout(() => screen.classList.remove("top-only")));

  /** @type {Element | null} */
  let tapped = null;
  screen.addEventListener("click", (event) => {
    const control = /** @type {Element} */ (event.target).closest("button");
    if (!control) return;
    tapped?.removeAttribute("aria-busy");
    control.setAttribute("aria-busy", "true");
    tapped = control;
  });

  let isPressed = false;
  let isReady = false;
  const handOver = () => {
    // A press that began on the copy must end on it, or it would be no click.
    if (!isReady || isPressed || !screen.isConnected) return;
    const focused = screen.contains(document.activeElement) ? twinOf(document.activeElement) : undefined;
    screen.remove();
    focused?.focus({ preventScroll: true });
    twinOf(tapped)?.click();
  };
  screen.addEventListener("pointerdown", () => (isPressed = true));
  for (const end of ["pointerup", "pointercancel", "contextmenu", "blur"]) {
    addEventListener(end, () => {
      isPressed = false;
      setTimeout(handOver);
    });
  }
  addEventListener("katrol:screen-whole", () => {
    isReady = true;
    // Once the app has finished what it is doing.
    queueMicrotask(handOver);
  });
}

const firstScreen = document.getElementById("first-screen");
// A course's package opens on its exercise, and may not touch the storage of a shared computer.
const isExercise = document.documentElement.hasAttribute("data-exercise");
if (!isExercise) followPreferences();
if (firstScreen && !isExercise && /^#?\/?(\?lang=\w+)?$/.test(location.hash)) showHome(firstScreen);
else firstScreen?.remove();
