// Projects laid out as each framework's own template has them, with the framework's real packages.
import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { errorLines, project } from "../support/project.js";

export const installed = (name) => resolve("test/frameworks/node_modules", name);

export function withPackages(folder, names) {
  for (const name of names) {
    mkdirSync(dirname(folder.path("node_modules", name)), { recursive: true });
    symlinkSync(installed(name), folder.path("node_modules", name), "junction");
  }
  return folder;
}

const frameworks = {
  vue: {
    packages: ["vue", "vue-tsc", "@vue/tsconfig", "@vitejs/plugin-vue"],
    config: { extends: "@vue/tsconfig/tsconfig.dom.json", compilerOptions: { noUnusedLocals: true } },
    plugin: 'import framework from "@vitejs/plugin-vue";',
    main: 'import { createApp } from "vue";\nimport App from "./App.vue";\ncreateApp(App).mount("#app");',
  },
  svelte: {
    packages: ["svelte", "svelte2tsx", "@tsconfig/svelte", "@sveltejs/vite-plugin-svelte"],
    config: {
      extends: "@tsconfig/svelte/tsconfig.json",
      compilerOptions: { module: "esnext", types: ["svelte"], allowJs: true, checkJs: true, moduleDetection: "force" },
    },
    plugin: 'import { svelte as framework } from "@sveltejs/vite-plugin-svelte";',
    main: 'import { mount } from "svelte";\nimport App from "./App.svelte";\nmount(App, { target: document.body });',
  },
};

/** A Vite application, as create-vite's vue-ts and svelte-ts templates set it up. */
export function application(name, files, { compiler = "6", without = [] } = {}) {
  const { packages, config, plugin, main } = frameworks[name];
  const compilerOptions = { target: "es2022", types: [], noEmit: true, ...config.compilerOptions };
  const folder = project(compiler, {
    "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
    "tsconfig.app.json": { ...config, compilerOptions, include: ["src/**/*.ts", `src/**/*.${name}`] },
    "index.html": '<div id="app"></div><script type="module" src="/src/main.ts"></script>',
    "src/main.ts": main,
    ...files,
  });
  withPackages(folder, [...packages.filter((each) => !without.includes(each)), "vite"]);
  function configure(options) {
    const plugins = `[framework(), anyvals(${JSON.stringify(options)})]`;
    folder.write({
      "vite.config.js": `${plugin}\nimport anyvals from "anyvals/vite";\nexport default { plugins: ${plugins} };`,
    });
  }
  function build(options = {}) {
    configure(options);
    return folder.node(installed("vite/bin/vite.js"), "build");
  }
  return { ...folder, configure, build };
}

/** Each error of the output as `file:line code`. */
export const errorsIn = (output) =>
  errorLines(output).map((line) => line.replace(/.*?([\w/]+\.\w+)\((\d+),\d+\): error (TS\d+):.*/, "$1:$2 $3"));

/** The errors that files announce, each by its code at the end of its line. */
export const markedIn = (files) =>
  Object.keys(files)
    .sort()
    .flatMap((name) =>
      files[name].split("\n").flatMap((line, index) => {
        const [, code] = /(?:\/\/|<!--) (TS\d+)/.exec(line) ?? [];
        return code ? [`${name}:${index + 1} ${code}`] : [];
      }),
    );
