import js from "@eslint/js";
import typescript from "typescript-eslint";

export default [
  { ignores: ["**/target/", "**/node_modules/", "**/dist/"] },
  js.configs.recommended,
  ...typescript.configs.recommended.map((config) => ({ ...config, files: ["**/*.ts"] })),
];
