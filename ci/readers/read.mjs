// Prints each YAML file named as one line of JSON, as js-yaml reads it.
import { readFileSync } from "node:fs";
import process from "node:process";

import { load } from "js-yaml";

for (const file of process.argv.slice(2)) {
  process.stdout.write(`${JSON.stringify(load(readFileSync(file, "utf8")))}\n`);
}
