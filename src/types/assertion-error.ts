/** What `ensuringValid` throws. Recognise it by `name`: two copies of the package have two classes. */
export class AssertionError extends Error {
  override readonly name = "AssertionError";
}
