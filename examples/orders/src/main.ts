import { run } from "./command.js";

// npm runs a script in its package's folder, and keeps the caller's in INIT_CWD.
process.exitCode = run(process.argv.slice(2), process.env.INIT_CWD ?? "", console);
