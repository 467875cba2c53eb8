// Takes Reslot's day notices on this computer, verifies each, and prints it as one line of JSON.
// Usage: RESLOT_WEBHOOK_SECRET=whsec_... node webhook-receiver.mjs --port 9000
// A real receiver can leave isGenuine to a library from https://www.standardwebhooks.com.
import { createHmac, timingSafeEqual } from "node:crypto";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { parseArgs } from "node:util";

const OLDEST_SECONDS = 300;

const { port } = parseArgs({ options: { port: { type: "string", default: "9000" } } }).values;
const key = Buffer.from((process.env["RESLOT_WEBHOOK_SECRET"] ?? "").replace(/^whsec_/, ""), "base64");
if (key.length === 0) throw new Error("Set RESLOT_WEBHOOK_SECRET to the secret that Reslot has.");

/**
 * @param {import("node:http").IncomingHttpHeaders} headers
 * @param {Buffer} body the bytes as they came, since JSON that is written again would have another signature
 * @returns {boolean}
 */
function isGenuine(headers, body) {
  const time = headers["webhook-timestamp"];
  const digest = createHmac("sha256", key).update(`${headers["webhook-id"]}.${time}.`).update(body).digest("base64");
  const expected = Buffer.from(`v1,${digest}`);
  // While a secret is being replaced there are two signatures, and one must fit.
  const isSigned = String(headers["webhook-signature"])
    .split(" ")
    .map((signature) => Buffer.from(signature))
    .some((signature) => signature.length === expected.length && timingSafeEqual(signature, expected));
  return isSigned && Math.abs(Date.now() / 1000 - Number(time)) <= OLDEST_SECONDS;
}

/** A notice can come twice. A real receiver stores these ids together with the notices. @type {Set<string>} */
const handled = new Set();

createServer(async (request, response) => {
  const body = await buffer(request).catch(() => null);
  if (body === null || !isGenuine(request.headers, body)) {
    response.writeHead(401).end("The signature does not fit.\n");
    return;
  }
  const id = String(request.headers["webhook-id"]);
  if (!handled.has(id)) {
    handled.add(id);
    console.log(JSON.stringify(JSON.parse(body.toString())));
  }
  response.writeHead(204).end();
}).listen(Number(port), "127.0.0.1", () => console.error(`The receiver is listening on http://127.0.0.1:${port}`));
