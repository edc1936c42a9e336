// The documented controller and the mistakes that the manual warns of, in a real Nest server.
import { describe, expect, test } from "vitest";
import { documented } from "../support/examples.js";
import { project, tsconfig } from "../support/project.js";
import { withPackages } from "./support.js";

const mistakes = `import { Controller, Get, Param, ParseIntPipe } from "@nestjs/common";
import { PosInt } from "anyvals";

@Controller()
export class Mistakes {
  @Get("number/:id") number(@Param("id") id: number) { return { id }; }
  @Get("annotated/:id") annotated(@Param("id") id: PosInt) { return { id }; }
  @Get("parsed/:id") parsed(@Param("id", ParseIntPipe) id: PosInt) { return { id }; }
}`;

const main = `import "reflect-metadata";
import { Module, StandardSchemaValidationPipe, ValidationPipe } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { Mistakes } from "./mistakes.js";
import { OrdersController } from "./orders.js";

@Module({ controllers: [OrdersController, Mistakes] })
class AppModule {}

const pipes = { validation: new ValidationPipe({ transform: true }), schema: new StandardSchemaValidationPipe() };
const [names = "", ...paths] = process.argv.slice(2);
const app = await NestFactory.create(AppModule, { logger: false });
app.useGlobalPipes(...names.split(",").map((name) => pipes[name as keyof typeof pipes]));
await app.listen(0, "127.0.0.1");
const answers: Record<string, unknown> = {};
for (const path of paths) {
  const response = await fetch(\`\${await app.getUrl()}/\${path}\`);
  answers[path] = response.ok ? await response.json() : response.status;
}
console.log(JSON.stringify(answers));
await app.close();`;

/** The options that `nest build --builder swc` uses. */
const swc = `import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { transformFileSync } from "@swc/core";
const transform = { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: false };
const jsc = { target: "es2022", parser: { syntax: "typescript", decorators: true }, transform, keepClassNames: true };
mkdirSync("dist");
for (const name of readdirSync("src"))
  writeFileSync("dist/" + name.replace(".ts", ".js"), transformFileSync("src/" + name, { jsc }).code);`;

const compilers = { swc: (folder) => folder.node("swc.js"), tsc: (folder) => folder.run("tsc") };

function application() {
  const options = { experimentalDecorators: true, emitDecoratorMetadata: true, isolatedModules: true };
  const folder = project("5.9", {
    "tsconfig.json": tsconfig({ ...options, types: ["node"], outDir: "dist" }, { include: ["src"] }),
    "src/orders.ts": documented("frameworks", "NestJS", "typescript"),
    "src/mistakes.ts": mistakes,
    "src/main.ts": main,
    "swc.js": swc,
  });
  return withPackages(folder, ["@nestjs/common", "@nestjs/core", "@swc/core", "@types/node", "reflect-metadata"]);
}

describe.each(Object.entries(compilers))("built by %s", (name, compile) => {
  test("a schema validates a parameter, and a type annotation alone does not", async () => {
    const folder = application();
    expect(await compile(folder)).toEqual({ status: 0, output: "" });
    async function expectAnswers(pipes, expected) {
      const { output } = await folder.node("dist/main.js", pipes, ...Object.keys(expected));
      expect(output, pipes).toBe(`${JSON.stringify(expected)}\n`);
    }
    const validated = { "orders/5": { id: 5 }, "orders/-3": 400, "orders/0": 400, "orders/1.5": 400, "orders/x": 400 };
    await expectAnswers("schema", validated);
    await expectAnswers("schema,validation", validated);
    // In the other order, ValidationPipe may have made a number of the text already.
    await expectAnswers("validation,schema", { "orders/5": name === "swc" ? { id: 5 } : 400 });
    await expectAnswers("validation", {
      "number/5": { id: 5 },
      "annotated/5": { id: name === "swc" ? "5" : 5 },
      "parsed/-3": { id: -3 },
      // Without its pipe, the schema is ignored.
      "orders/-3": { id: name === "swc" ? "-3" : -3 },
    });
  });
});

test("the command checks the project", async () => {
  const folder = application();
  expect(await folder.run("anyvals", "check", "--strictFlow")).toEqual({
    status: 0,
    output: "No errors in 3 files.\n",
  });
});
