import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { bundle } from "../support/bundle.js";
import { openPage } from "../support/chromium.js";
import { portable } from "../support/entry-points.js";

const html = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
<form><input name="quantity"><input name="price"><input name="id"><button>Order</button><output></output></form>
<script type="module" src="/app.js"></script>`;

const script = `
${portable.map(({ name }, index) => `export * as entry${index} from "${name}";`).join("\n")}
import { PosDouble, PosInt, PosLong } from "anyvals";
import { fields } from "anyvals/validate";

const Order = fields({ quantity: PosInt, price: PosDouble, id: PosLong }, { locale: "de-DE" });
const [form] = document.forms;
form.addEventListener("submit", (event) => {
  event.preventDefault();
  form.querySelector("output").textContent = Order.read(new FormData(form)).fold(
    ({ quantity, price, id }) => PosLong.show(id) + " costs " + quantity * price,
    (issues) => issues.map(({ path, code }) => path + " " + code).join(", "),
  );
});`;

async function serve(files) {
  const server = createServer(({ url }, response) => {
    if (!files[url]) return response.writeHead(404).end();
    const type = url.endsWith(".js") ? "text/javascript" : "text/html";
    // The policy forbids eval and new Function.
    response.writeHead(200, { "content-type": type, "content-security-policy": "script-src 'self'" }).end(files[url]);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}/`;
}

test("a bundle of every portable entry point reads a form in Chromium", async () => {
  const address = await serve({ "/": html, "/app.js": bundle(script).text });
  const page = await openPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.goto(address);
  expect(errors).toEqual([]);

  async function submit(values) {
    for (const [name, value] of Object.entries(values)) await page.fill(`[name=${name}]`, value);
    await page.click("button");
    return page.textContent("output");
  }
  expect(await submit({ quantity: "1.000", price: "2,5", id: "9223372036854775807" })).toBe(
    "PosLong(9223372036854775807n) costs 2500",
  );
  expect(await submit({ quantity: "0", price: "1234.7", id: "x" })).toBe("quantity range, price separator, id syntax");
  expect(errors).toEqual([]);
});
