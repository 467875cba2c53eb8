/** Proves that the checks can fail: each test spoils a copy of the project and expects the complaint. */
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { checkAgreement, evaluateDeployments } from "./agreement.js";
import { checkManual } from "./manual.js";
import { withCopyOfProject } from "./project.js";
import { checkFormat, checkSchema, runTests, type TestReport } from "./terraform.js";

type Mistake = [name: string, file: string, right: string | RegExp, wrong: string, complaint: RegExp];

const JAVA = "src/main/java/org/reslot";

function plant(root: string, file: string, right: string | RegExp, wrong: string): void {
  const text = readFileSync(join(root, file), "utf8");
  const spoilt = text.replace(right, () => wrong);
  assert.notEqual(spoilt, text, `${file} no longer holds ${right}`);
  writeFileSync(join(root, file), spoilt);
}

function catches(name: string, check: (root: string) => Promise<string[]>, mistakes: Mistake[]): void {
  describe(`${name} catches`, { concurrency: 2 }, () => {
    for (const [mistake, file, right, wrong, complaint] of mistakes) {
      test(mistake, () =>
        withCopyOfProject(async (root) => {
          plant(root, file, right, wrong);
          assert.match((await check(root)).join("\n"), complaint);
        }),
      );
    }
  });
}

// prettier-ignore
catches("the format check", checkFormat, [
  ["a wrong indent", "terraform/bucket.tf", "  bucket_prefix", "bucket_prefix", /bucket.tf: not formatted/],
  ["a syntax error", "terraform/bucket.tf", "filter {}", "filter {", /Unclosed configuration block/],
]);

// prettier-ignore
catches("the schema check", checkSchema, [
  ["an unknown resource", "terraform/bucket.tf", "ownership_controls", "owner_controls", /Invalid resource type.*owner_controls/],
  ["an unknown argument", "terraform/function.tf", "memory_size", "memory", /function.tf:\d+: Unsupported argument.*"memory"/],
  ["an unknown argument three blocks deep", "terraform/bucket.tf", "sse_algorithm", "algorithm", /Unsupported argument.*"algorithm"/],
  ["an unknown argument in a dynamic block", "terraform/api.tf", "max_age", "maximum_age", /Unsupported argument.*"maximum_age"/],
  ["an unknown block", "terraform/queues.tf", "scaling_config", "scaling", /Unsupported block type.*"scaling"/],
  ["a block written as an argument", "terraform/queues.tf", "scaling_config {", "scaling_config = {", /Unsupported argument.*"scaling_config"/],
  ["a missing argument", "terraform/api.tf", /protocol_type.*/, "", /Missing required argument.*"protocol_type"/],
  ["a missing block", "terraform/schedules.tf", /flexible_time_window {[^}]*}/, "", /Insufficient flexible_time_window blocks/],
  ["a block too many", "terraform/queues.tf", "scaling_config {", "scaling_config {}\nscaling_config {", /Too many scaling_config blocks/],
  ["a value of the wrong type", "terraform/queues.tf", "batch_size = 5", 'batch_size = "few"', /Incorrect attribute value type.*"batch_size"/],
  ["a value for a read-only attribute", "terraform/alarms.tf", 'name = "${var.name}-alarms"', 'owner = "me"', /read-only attribute owner/],
  ["a reference to an unknown attribute", "terraform/outputs.tf", "api_endpoint", "endpoint", /Unsupported attribute.*"endpoint"/],
  ["a reference to an unknown resource", "terraform/outputs.tf", "aws_sns_topic.alarms", "aws_sns_topic.alerts", /undeclared resource.*"alerts"/],
  ["an unknown provider argument in the example", "terraform/examples/terminal/main.tf", "region =", "area =", /terminal\/main.tf:\d+: Unsupported argument.*"area"/],
  ["an unknown module variable in the example", "terraform/examples/terminal/main.tf", /cors_origins +=/, "origins =", /Unsupported argument.*"origins"/],
]);

async function evaluateAndCompare(root: string): Promise<string[]> {
  const deployments = await evaluateDeployments(root);
  return [...deployments.complaints, ...checkAgreement(root, deployments)];
}

// prettier-ignore
catches("evaluating the module", evaluateAndCompare, [
  ["an unknown attribute behind each.value", "terraform/queues.tf", "each.value.url", "each.value.uri", /Unsupported attribute.*"uri"/],
  ["a misspelt environment variable", "terraform/function.tf", "RESLOT_BUCKET", "RESLOT_BUCKETS", /code lacks the module's environment variable RESLOT_BUCKETS/],
  ["a wrong handler", "terraform/function.tf", "FunqyStreamHandler", "QuarkusStreamHandler", /module lacks the code's handler/],
  ["a route that the code lacks", "terraform/api.tf", "/v1/evaluations", "/v1/evaluate", /code lacks the module's route POST \/v1\/evaluate/],
  ["a needless permission", "terraform/iam.tf", '"s3:PutObject"', '"s3:PutObject", "s3:DeleteObject"', /code lacks the module's IAM action s3:DeleteObject/],
  ["open routes", "terraform/api.tf", '"AWS_IAM"', '"NONE"', /Every route must need an IAM signature/],
  ["an escaped placeholder", "terraform/schedules.tf", "<aws.", "\\\\u003caws.", /placeholder unescaped/],
]);

// prettier-ignore
catches("testing the options", async (root) => (await runTests(root, "options.tftest.hcl")).complaints, [
  ["a route that takes preflights", "terraform/api.tf", '"PATCH"', '"ANY"', /No route may catch a preflight/],
  ["a reservation that AWS would refuse", "terraform/concurrency.tf", "minimum = 100", "minimum = 0", /AWS refuses any reservation/],
]);

let unspoilt: Promise<TestReport> | undefined;

async function compare(root: string): Promise<string[]> {
  unspoilt ??= withCopyOfProject(evaluateDeployments);
  return checkAgreement(root, await unspoilt);
}

// prettier-ignore
catches("comparing with the code", compare, [
  ["a new environment variable", `${JAVA}/lambda/Settings.java`, "RESLOT_BUCKET", "RESLOT_STORE", /module lacks the code's environment variable RESLOT_STORE/],
  ["a new route", `${JAVA}/api/Route.java`, '"/v1/plans"', '"/v2/plans"', /module lacks the code's route POST \/v2\/plans/],
  ["a new method", `${JAVA}/api/Route.java`, '"POST", "/v1/jobs"', '"PATCH", "/v1/jobs"', /CORS method PATCH/],
  ["a route that is no longer open", `${JAVA}/api/Route.java`, " || this == DRIVER_ANSWER", "", /code lacks the module's open route POST/],
  ["a new content security policy", `${JAVA}/api/ApiResponse.java`, "base-uri 'none'", "base-uri 'self'", /content security policy/],
  ["a new request header", `${JAVA}/api/Compression.java`, 'header("Content-Encoding")', 'header("Packing")', /CORS request header packing/],
  ["a new response header", `${JAVA}/api/JobRoutes.java`, '"Location"', '"Link"', /CORS response header link/],
  ["a new AWS call", `${JAVA}/jobs/aws/S3JobStore.java`, "model.PutObjectRequest", "model.DeleteObjectRequest", /module lacks the code's IAM action s3:DeleteObject/],
  ["a new bucket prefix", `${JAVA}/lambda/Uploads.java`, '"snapshots/"', '"uploads/"', /module lacks the code's bucket prefix uploads\//],
  ["a new schedule source", `${JAVA}/lambda/Trigger.java`, '"reslot.schedule"', '"reslot.timer"', /schedule source reslot.timer/],
  ["a new schedule field", `${JAVA}/lambda/Trigger.java`, 'path("time")', 'path("at")', /module lacks the code's schedule field at/],
  ["a renamed log field", `${JAVA}/api/RequestLog.java`, '"status"', '"code"', /code lacks the module's log field status/],
  ["a renamed log route", `${JAVA}/lambda/QueueBatches.java`, '"queue"', '"sqs"', /code lacks the module's log route queue/],
  ["a variable that the example ignores", "terraform/examples/terminal/main.tf", "var.teams", "{}", /does not pass on the variable teams/],
  ["an alarm with no runbook section", "docs/runbook.md", "# backlog\n", "# queue\n", /alarm backlog has no section/],
]);

// prettier-ignore
catches("the check of the manual", checkManual, [
  ["a misspelt variable", "docs/guides/operator.md", "alarm_emails =", "alarm_mails =", /lacks the manual's variable alarm_mails/],
  ["a misspelt output", "docs/runbook.md", "$(out bucket)", "$(out buckets)", /lacks the manual's output buckets/],
  ["a value that the module refuses", "docs/guides/operator.md", "rate(1 minute)", "every minute", /An expression must look like/],
]);

test("code that can no longer be read does not pass for agreement", () =>
  withCopyOfProject(async (root) => {
    plant(root, `${JAVA}/api/Route.java`, /"(GET|POST)", /g, "Method.ANY, ");
    await assert.rejects(compare(root), /Nothing in the Java code matches/);
  }));
