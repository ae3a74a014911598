// Holds files to refstep's JSON Schemas with Ajv: validate.mjs SCHEMA FILE… Each line of a .jsonl file is one value.
// A schema must also refuse the first value once a field in it is misspelt, at whatever depth.
import assert from "node:assert/strict";
import console from "node:console";
import { readFileSync } from "node:fs";
import process from "node:process";

import Ajv from "ajv/dist/2020.js";
import { load } from "js-yaml";

const [schema, ...files] = process.argv.slice(2);
const read = (file) => readFileSync(file, "utf8");
const validate = new Ajv({ strictTypes: false }).compile(JSON.parse(read(schema)));
const values = (file) => (file.endsWith(".jsonl") ? read(file).trim().split("\n").map(JSON.parse) : [load(read(file))]);

const TYPED_FIELDS = ["format", "op", "outcome", "next_id", "command", "reason", "status", "suspicion_percent"];
let [accepted, refused] = [0, 0];
for (const file of files) {
  const all = values(file);
  for (const value of all) {
    assert(validate(value), `${file}: ${JSON.stringify(validate.errors?.slice(-5))}`);
    accepted += 1;
  }
  // A scenario's `defs` and `post` are free in form.
  const text = JSON.stringify(all.at(-1), (key, value) => (key === "defs" ? undefined : value));
  for (const field of TYPED_FIELDS.filter((field) => text.includes(`"${field}":`))) {
    const misspelt = JSON.parse(text.replaceAll(`"${field}":`, `"${field}x":`));
    const isFree = text.includes('"by_version"') && field !== "format" && field !== "op";
    assert(isFree || !validate(misspelt), `${file}: the schema takes \`${field}x\``);
    refused += isFree ? 0 : 1;
  }
}
assert(accepted > 0 && refused > 0);
console.log(`${schema}: ${accepted} accepted, ${refused} misspelt ones refused`);
