// A stand-in for Moodle's side of SCORM 1.2, with the habits that scorm-again lacks.

/** Runs in the course's page. `window.server` is what the gradebook holds, and `window.isCutOff` loses requests. */
function enter(server, mode, address) {
  const cmi = {
    "cmi.core.student_id": "2101",
    "cmi.core.student_name": "Aminah, Siti",
    "cmi.core.lesson_status": "not attempted",
    ...server,
    "cmi.core.lesson_mode": mode,
    "cmi.core.credit": mode === "normal" ? "credit" : "no-credit",
  };
  const committed = { ...cmi };
  const store = () => {
    for (const [name, value] of Object.entries(cmi)) {
      if (value !== committed[name] && navigator.onLine && !window.isCutOff) server[name] = value;
      // A value counts as sent whether or not it arrived.
      committed[name] = value;
    }
    return "true";
  };
  const API = {
    LMSInitialize: () => "true",
    LMSGetValue: (name) => cmi[name] ?? "",
    LMSSetValue(name, value) {
      const isScore = name.startsWith("cmi.core.score.");
      if (isScore ? !/^\d{1,3}(\.\d*)?$/.test(value) || value > 100 : value.length > 4096) return "false";
      cmi[name] = isScore ? Number(value) : value;
      return "true";
    },
    LMSCommit: store,
    LMSFinish() {
      if (cmi["cmi.core.lesson_status"] === "not attempted") cmi["cmi.core.lesson_status"] = "completed";
      window.hasFinished = true;
      return store();
    },
  };
  Object.assign(window, { server, API });
  document.querySelector("iframe").src = address;
}

export const MOODLE = `<body style="margin: 0"><iframe style="width: 100%; height: 100vh; border: 0"></iframe>
<script>${enter}</script>`;
