// What the build puts above the scripts in public/.

declare const WASM_FILE: string;
declare const WASM_BYTES: number;
declare const PARTS: Record<string, { file: string; digest: string }>;
declare const IS_SINGLE_FILE: boolean;
declare const RELEASE: string;
declare const FILES: string[];
declare const DIGESTS: Record<string, string>;

declare const wasm_bindgen: {
  start(source: { module_or_path: BufferSource | WebAssembly.Module }): Promise<unknown>;
  version(): string;
  calculate(project: string, language: string, units: string): import("../public/katrol.js").Results;
  sheet(project: string, language: string, units: string): string | undefined;
};
