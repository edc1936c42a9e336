import { assertThat, rulesFor } from "anyvals/validate";
import { expect } from "vitest";

export const { assertField } = rulesFor();
export const check = (holds, error) => assertThat(holds).isTrue().otherwise(error);
export const pass = check(true, "unused");
export const fail = (error) => check(false, error);
export const unreachable = () => expect.unreachable();
export const skipped = check(unreachable, "unused");
export const at = (field, error) => ({ _tag: "FieldError", field, error });
export const itself = (value) => value;
