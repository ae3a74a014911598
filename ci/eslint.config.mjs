import js from "@eslint/js";

export default [{ ignores: ["**/target/", "**/node_modules/"] }, js.configs.recommended];
