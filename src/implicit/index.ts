export * from "./built-in.js";
export type { Between, Infer } from "./user.js";
