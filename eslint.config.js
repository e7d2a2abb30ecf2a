import js from "@eslint/js";
import globals from "globals";

const names = ["WASM_FILE", "WASM_BYTES", "PARTS", "IS_SINGLE_FILE", "RELEASE", "FILES", "DIGESTS", "wasm_bindgen"];
const built = Object.fromEntries(names.map((name) => [name, "readonly"]));

export default [
  { ignores: ["dist", "target", "test-results"] },
  js.configs.recommended,
  { files: ["public/**", "docs/**"], languageOptions: { globals: { ...globals.browser, ...built } } },
  { files: ["scripts/**", "tests/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
