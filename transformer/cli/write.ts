// Writes users' files in a way that cannot lose their contents.
import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { decode, type Encoding, encodingOf } from "../service/text.js";
import { CannotRun } from "../service/toolchain.js";
import { shown } from "./job.js";

function encode(text: string, encoding: Encoding): Buffer {
  if (encoding === "utf8") return Buffer.from(text);
  const units = Buffer.from(text, "utf16le");
  return encoding === "utf16be" ? units.swap16() : units;
}

/** Encodes text in a file's encoding. Returns undefined if the file has invalid bytes, which would be lost. */
export function encodeLike(bytes: Buffer, text: string): Buffer | undefined {
  const { encoding, markLength } = encodingOf(bytes);
  if (!encode(decode(bytes), encoding).equals(bytes.subarray(markLength))) return undefined;
  return Buffer.concat([bytes.subarray(0, markLength), encode(text, encoding)]);
}

/** Resolves symbolic links. The last link may point to a file that does not exist yet. */
function targetOf(path: string): string {
  // For a loop of links, this throws.
  if (fs.statSync(path, { throwIfNoEntry: false })) return fs.realpathSync(path);
  if (!fs.lstatSync(path, { throwIfNoEntry: false })) return path;
  return targetOf(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}

function copyPermissions(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  // Only root may change a file's owner. Other users can still keep its group, if they are in it.
  for (const owner of [uid, -1]) {
    try {
      fs.fchownSync(descriptor, owner, gid);
      break;
    } catch {}
  }
  fs.fchmodSync(descriptor, mode & 0o7777);
}

function writeAndRename(target: string, content: string | Buffer): void {
  const old = fs.statSync(target, { throwIfNoEntry: false });
  // A rename would replace even a read-only file.
  if (old) fs.accessSync(target, fs.constants.W_OK);
  const temporary = join(dirname(target), `.anyvals-${randomBytes(6).toString("hex")}.tmp`);
  const descriptor = fs.openSync(temporary, "wx", old ? 0o600 : 0o666);
  try {
    try {
      fs.writeFileSync(descriptor, content);
      if (old) copyPermissions(descriptor, old);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

/** Replaces or creates a file atomically: if it fails, the old one is untouched. Its mode and symbolic links are kept. */
export function replaceFile(path: string, content: string | Buffer): void {
  try {
    writeAndRename(targetOf(path), content);
  } catch (error) {
    // Node's message ends with the system call, and perhaps the name of the temporary file.
    const reason = (error as Error).message.replace(/, \w+( '.*)?$/s, "");
    throw new CannotRun(`could not write ${shown(path)}, so it is unchanged (${reason})`);
  }
}
