// The named exports make the module itself a plugin, which is what `require` gives.
export { configs, meta, plugin as default, rules } from "./plugin.js";
