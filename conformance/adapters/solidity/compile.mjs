// Compiles the contracts, and writes each one's creation code to NAME.bin and its interface to NAME.abi.
// Usage: node compile.mjs [SOURCES_DIR OUT_DIR]
import console from "node:console";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

const script = fileURLToPath(import.meta.url);
const here = dirname(script);

const settings = {
  evmVersion: "cancun",
  optimizer: { enabled: true, runs: 10000 },
  outputSelection: { "*": { "*": ["abi", "evm.bytecode.object"] } },
};

function readSources(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".sol"));
  if (names.length === 0) throw new Error(`${folder} holds no .sol file`);
  const read = (name) => [name.replaceAll(sep, "/"), { content: readFileSync(join(folder, name), "utf8") }];
  return Object.fromEntries(names.sort().map(read));
}

async function compile(input) {
  // Loading the compiler takes a second, so only a run with work to do pays for it.
  const { default: solc } = await import("solc");
  const { errors = [], contracts } = JSON.parse(solc.compile(input));
  for (const error of errors) console.error(error.formattedMessage);
  if (errors.some((error) => error.severity === "error")) throw new Error("the contracts do not compile");
  return Object.values(contracts).flatMap(Object.entries);
}

async function main(args) {
  if (args.length !== 0 && args.length !== 2) throw new Error("usage: node compile.mjs [SOURCES_DIR OUT_DIR]");
  const [sources = join(here, "contracts"), out = join(here, "build")] = args;
  const input = JSON.stringify({ language: "Solidity", sources: readSources(sources), settings });

  const stampFile = join(out, "stamp");
  const stamp = createHash("sha256")
    .update(input)
    .update(readFileSync(script))
    .update(readFileSync(join(here, "package-lock.json")))
    .digest("hex");
  if (existsSync(stampFile) && readFileSync(stampFile, "utf8") === stamp) return;

  const contracts = await compile(input);
  mkdirSync(out, { recursive: true });
  rmSync(stampFile, { force: true });
  for (const [name, { abi, evm }] of contracts) {
    writeFileSync(join(out, `${name}.bin`), evm.bytecode.object);
    writeFileSync(join(out, `${name}.abi`), JSON.stringify(abi));
  }
  writeFileSync(stampFile, stamp);
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
}
