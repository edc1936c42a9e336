export { shortText, subjectOf } from "./messages/code.js";
export { whyUnproven } from "./messages/proofs.js";
