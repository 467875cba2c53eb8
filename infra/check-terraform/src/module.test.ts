/** The checks themselves, on the project as it is. */
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { checkAgreement, DEPLOYMENTS, evaluateDeployments } from "./agreement.js";
import { checkManual } from "./manual.js";
import { PROJECT_ROOT, withCopyOfProject } from "./project.js";
import { checkFormat, checkSchema, runTests } from "./terraform.js";

function check(name: string, run: (root: string) => Promise<string[]>): void {
  test(name, async () => {
    const complaints = await withCopyOfProject(run);
    assert.ok(complaints.length === 0, complaints.join("\n"));
  });
}

check("every file is formatted", checkFormat);

check("the module and its example fit the AWS provider's schema", checkSchema);

check(`${DEPLOYMENTS} passes, and its deployments agree with the Java code`, async (root) => {
  const deployments = await evaluateDeployments(root);
  return [...deployments.complaints, ...checkAgreement(root, deployments)];
});

check("the manual's settings can be planned, and its outputs exist", checkManual);

for (const file of readdirSync(join(PROJECT_ROOT, "terraform/tests"))) {
  if (file.endsWith(".tftest.hcl") && file !== DEPLOYMENTS) {
    check(`${file} passes`, async (root) => (await runTests(root, file)).complaints);
  }
}
