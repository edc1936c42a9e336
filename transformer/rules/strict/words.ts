import type ts from "typescript";
import { pathInWords } from "../../program/shapes.js";
import { withArticle } from "../../range/words.js";
import type { Finding } from "../finding.js";
import type { Gap } from "../gaps.js";
import { nameOf } from "../verdict.js";

const isWhole = ({ path }: Gap): boolean => !path.steps;

/** To follow "proves": "that Config.size is a PosInt". */
export const demandOf = (gap: Gap): string =>
  `that ${isWhole(gap) ? "it" : pathInWords(gap.path)} is ${withArticle(nameOf(gap.target))}`;

export const mendOf = (gap: Gap): string =>
  isWhole(gap)
    ? `Check it with ${nameOf(gap.target)}.from.`
    : `Check that part with ${nameOf(gap.target)}.from, or read a record with fields.`;

export const anyFlow = (node: ts.Node, gap: Gap): Finding => ({
  rule: "anyFlow",
  node,
  message: `A value of type any gets in here, and nothing shows ${demandOf(gap)}. ${mendOf(gap)}`,
});
