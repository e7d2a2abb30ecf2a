import js from "@eslint/js";
import globals from "globals";

const built = { WASM_FILE: "readonly", RELEASE: "readonly", FILES: "readonly", wasm_bindgen: "readonly" };

export default [
  { ignores: ["dist", "target", "test-results"] },
  js.configs.recommended,
  { files: ["public/**", "docs/**"], languageOptions: { globals: { ...globals.browser, ...built } } },
  { files: ["scripts/**", "tests/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
