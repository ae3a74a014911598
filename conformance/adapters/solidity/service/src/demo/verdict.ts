// Writes a history as refstep's files, and has the reference judge them.
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Address } from "viem";
import type { Entry } from "./history.js";
import { PARAMS } from "./network.js";

const VERSION = "trusted-meta-fast";

/** Runs refstep, and throws what it printed unless it passes. */
export function refstep(...args: string[]): void {
  const program = process.env.REFSTEP ?? "refstep";
  const { error, status, stdout, stderr } = spawnSync(program, args, { encoding: "utf8" });
  if (error) throw new Error(`${program} cannot be run; install refstep, or set REFSTEP to its path`);
  if (status !== 0) throw new Error(`refstep ${args.join(" ")} failed:\n${stdout}${stderr}`);
}

/** Gives the vector's path. A vector has a state only at its end, so a scenario holds the weights after each block. */
export function judge(folder: string, contract: Address, entries: Entry[], post: object): string {
  mkdirSync(folder, { recursive: true });
  const write = (name: string, content: object) => {
    writeFileSync(join(folder, name), JSON.stringify({ format: 1, ruleset: "relay", ...content }) + "\n");
    return join(folder, name);
  };
  const version = { extends: "trusted-meta-1", params: { ...PARAMS, contract } };
  const whole = { name: "on-anvil", about: "All that the contract did on a node.", pre: {} };

  const steps = entries.map(({ step }) => step);
  const vector = write("history.json", { version: VERSION, ...version, cases: [{ ...whole, steps, post }] });
  refstep("run", vector, "--adapter", "reference", "--no-skips");

  const rule = "RELAY-REGISTER-TARGET";
  const accepted = entries.filter(({ step, weights }) => step.expect.outcome === "ok" || weights);
  const weighed = accepted.map(({ step, weights }) => ({
    // A refusal changes nothing, and the vector has it.
    ...(step.expect.outcome === "ok" ? step : { op: "advance", seconds: 0 }),
    ...(step.op === "register_target" && { rule }),
    post: weights && { relays: weights },
  }));
  const scenario = write("weights.json", { cases: [{ ...whole, steps: weighed }] });
  const versionFile = write("version.json", { name: VERSION, ...version });
  refstep("fill", scenario, "--version-file", versionFile, "--out", join(folder, "filled"));
  return vector;
}
