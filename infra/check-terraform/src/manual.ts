/** Holds the manual's Terraform against the module, since its commands cannot be run without AWS. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readAll } from "./project.js";
import { runTests } from "./terraform.js";

const EXAMPLE = "terraform/examples/terminal";
const GENERATED = "manual.tftest.hcl";

/** Every hcl block is a set of the example's variables, and every output that a command reads is the example's. */
export async function checkManual(root: string): Promise<string[]> {
  const manual = readAll(join(root, "docs"), ".md");
  const settings = manual.match(/(?<=^```hcl\n)[^`]*/gm) ?? [];
  const unknown = (kind: string, names: string[] | null): string[] => {
    const declared = readFileSync(join(root, EXAMPLE, `${kind}s.tf`), "utf8");
    return (names ?? [])
      .filter((name) => !declared.includes(`${kind} "${name}"`))
      .map((name) => `The example lacks the manual's ${kind} ${name}`);
  };
  const complaints = [
    ...unknown("variable", settings.join("").match(/^\w+/gm)),
    ...unknown("output", manual.match(/(?<=terraform output -raw |\$\(out )\w+/g)),
  ];
  if (complaints.length > 0) return complaints;

  writeFileSync(join(root, "terraform/tests", GENERATED), testOf(settings));
  return (await runTests(root, GENERATED)).complaints;
}

/** Plans the module as the example would call it: with one team by default, and without the region. */
function testOf(settings: string[]): string {
  const runs = settings
    .map((block) => block.replace(/^region .*/m, ""))
    .map((block, i) => `run "block_${i + 1}" {\ncommand = plan\nvariables {\n${block}}\n}\n`);
  return `mock_provider "aws" {
  source = "./tests/mocks"
}
variables {
  package = "tests/packages/native.zip"
  teams   = { terminal = ["*"] }
}
${runs.join("")}`;
}
