// What the platform promises beyond its types, by the interface that declares a member. The ranges are those of
// ECMA-262 and of the web standard named beside each group.
import { bounded } from "../range/compare.js";
import { wrapped } from "../range/convert.js";
import {
  anyBigint,
  anyNumber,
  integers,
  join,
  numberSpans,
  only,
  orNaN,
  type Range,
  rangeOf,
  without,
} from "../range/range.js";

/** The longest array. No engine allows a longer string, map or set. */
export const maxLength = 2 ** 32 - 1;

const finite = without(anyNumber, "NaN", "Infinity", "-Infinity");
const distance = bounded(finite, ">=", 0);
const long = integers(-(2 ** 31), 2 ** 31 - 1);
const pixels = integers(0, 2 ** 31 - 1);
const unsignedLong = integers(0, 2 ** 32 - 1);
const safeCount = integers(0, Number.MAX_SAFE_INTEGER);
const time = integers(-8.64e15, 8.64e15);
const status = integers(0, 999);

const integerElements: Record<string, Range> = {
  Int8: integers(-128, 127),
  Uint8: integers(0, 255),
  Uint8Clamped: integers(0, 255),
  Int16: integers(-32768, 32767),
  Uint16: integers(0, 65535),
  Int32: long,
  Uint32: unsignedLong,
  BigInt64: wrapped(anyBigint, 64, true),
  BigUint64: wrapped(anyBigint, 64, false),
};

type Row = readonly [owners: string, members: string, range: Range];

/** A row covers each of its members on each of its owners. A method's name ends in `()`. */
const rows: readonly Row[] = [
  // An invalid date gives NaN.
  ["Date", "getTime() valueOf()", orNaN(time)],
  ["Date", "getFullYear() getUTCFullYear()", orNaN(integers(-271821, 275760))],
  ["Date", "getMonth() getUTCMonth()", orNaN(integers(0, 11))],
  ["Date", "getDate() getUTCDate()", orNaN(integers(1, 31))],
  ["Date", "getDay() getUTCDay()", orNaN(integers(0, 6))],
  ["Date", "getHours() getUTCHours()", orNaN(integers(0, 23))],
  ["Date", "getMinutes() getUTCMinutes() getSeconds() getUTCSeconds()", orNaN(integers(0, 59))],
  ["Date", "getMilliseconds() getUTCMilliseconds()", orNaN(integers(0, 999))],
  // Historical offsets are not whole minutes.
  ["Date", "getTimezoneOffset()", orNaN(rangeOf(numberSpans(-1440, 1440)))],
  ["DateConstructor", "now()", time],
  ["DateConstructor", "parse() UTC()", orNaN(time)],
  ["String", "charCodeAt()", orNaN(integers(0, 0xffff))],
  ["String", "codePointAt()", join(integers(0, 0x10ffff), only("undefined"))],
  ["RegExpExecArray", "index", integers(0, maxLength)],
  ...Object.entries(integerElements).map(([name, range]): Row => ["DataView", `get${name}()`, range]),
  // High Resolution Time. The origin is a time since 1970, so a wrong clock can make it negative.
  ["Performance", "now()", distance],
  ["Performance", "timeOrigin", finite],
  // File API, Fetch and URL.
  ["URLSearchParams", "size", unsignedLong],
  ["Blob", "size", safeCount],
  ["Response XMLHttpRequest", "status", status],
  // CSSOM View and Resize Observer. A DOMRect is not here: its constructor takes any number.
  ["Element", "clientWidth clientHeight clientTop clientLeft scrollWidth scrollHeight", pixels],
  ["Element", "scrollTop scrollLeft", finite],
  ["HTMLElement", "offsetWidth offsetHeight", pixels],
  ["HTMLElement", "offsetTop offsetLeft", long],
  ["Window", "innerWidth innerHeight outerWidth outerHeight", pixels],
  ["Window", "scrollX scrollY pageXOffset pageYOffset", finite],
  ["Window", "devicePixelRatio", bounded(finite, ">", 0)],
  ["MouseEvent", "clientX clientY pageX pageY offsetX offsetY screenX screenY", finite],
  ["Screen", "width height availWidth availHeight", pixels],
  ["ResizeObserverSize", "inlineSize blockSize", distance],
  // HTML and DOM.
  ["HTMLCanvasElement HTMLImageElement ImageBitmap ImageData", "width height", unsignedLong],
  ["OffscreenCanvas", "width height", safeCount],
  ["HTMLMediaElement", "volume", bounded(distance, "<=", 1)],
  ["HTMLImageElement", "naturalWidth naturalHeight", unsignedLong],
  ["HTMLVideoElement", "videoWidth videoHeight", unsignedLong],
  ["NodeList HTMLCollectionBase DOMTokenList FileList Storage History", "length", unsignedLong],
  ["CharacterData NamedNodeMap HTMLFormElement HTMLSelectElement", "length", unsignedLong],
  ["NavigatorConcurrentHardware", "hardwareConcurrency", integers(1, Number.MAX_SAFE_INTEGER)],
  ["ParentNode", "childElementCount", unsignedLong],
];

const table = new Map(
  rows.flatMap(([owners, members, range]) =>
    owners.split(" ").flatMap((owner) => members.split(" ").map((member) => [`${owner}.${member}`, range] as const)),
  ),
);

/** The range of a property. It stays the same until other code runs, and reading it runs none of the user's code. */
export const platformProperty = (owner: string, name: string): Range | undefined => table.get(`${owner}.${name}`);

export const platformResult = (owner: string, name: string): Range | undefined => table.get(`${owner}.${name}()`);

// The edges are left out, because a write to a DOMRect's `x` or `width` changes them too.
const layoutBox: Readonly<Record<string, Range>> = { x: finite, y: finite, width: distance, height: distance };

/** The fields of the rectangle that a member gives, if the layout has measured it. */
export const platformFields = (owner: string, name: string): typeof layoutBox | undefined =>
  /^((Element|Range)\.getBoundingClientRect|ResizeObserverEntry\.contentRect)$/.test(`${owner}.${name}`)
    ? layoutBox
    : undefined;

export const isTypedArray = (owner: string): boolean => /^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/.test(owner);
export const isArray = (owner: string): boolean => owner === "Array" || owner === "ReadonlyArray";
export const isCollection = (owner: string): boolean => /^(Readonly|Weak)?(Map|Set)$/.test(owner);
export const isList = (owner: string): boolean => isArray(owner) || isTypedArray(owner);

const longest = (owner: string): number => (isTypedArray(owner) ? Number.MAX_SAFE_INTEGER : maxLength);
/** The longest text for a number is the smallest one in binary, with a sign and 1,074 digits after "0.". */
export const numeralLengths = integers(1, 1077);
export const lengthIn = (owner: string): Range => integers(0, longest(owner));
export const indexIn = (owner: string): Range => integers(0, longest(owner) - 1);

/** The elements of an integer typed array. */
export const elementOf = (owner: string): Range | undefined =>
  isTypedArray(owner) ? integerElements[owner.replace(/Array$/, "")] : undefined;

/** The range of a size, which stays the same until other code runs. */
export function sizeOf(owner: string, name: string): Range | undefined {
  if (name === "length" && (isList(owner) || owner === "String")) return lengthIn(owner);
  if (name === "size" && /^(Readonly)?(Map|Set)$/.test(owner)) return integers(0, maxLength);
  const hasBytes = isTypedArray(owner) || /^((Shared)?ArrayBuffer|ArrayBufferView|DataView)$/.test(owner);
  return hasBytes && /^byte(Length|Offset)$/.test(name) ? safeCount : undefined;
}

/** Whether a method changes nothing, and runs none of the user's code unless it has to convert an object. */
export const isPureMethod = (owner: string, name: string): boolean =>
  /^(String|Number|BigInt)$/.test(owner) ||
  (isCollection(owner) && /^(get|has|keys|values|entries)$/.test(name)) ||
  (/^(Date|DataView|URLSearchParams|Headers|Storage)$/.test(owner) && /^(get|has|to[A-Z])/.test(name)) ||
  /^(Crypto\.randomUUID|(Number|DateTime)Format\.format)$/.test(`${owner}.${name}`) ||
  (platformResult(owner, name) ?? platformFields(owner, name)) !== undefined;

/** The one property of its own object that a method changes. Otherwise the method is pure. */
export function changedBy(owner: string, name: string): string | undefined {
  if (isCollection(owner)) return /^(add|set|delete|clear)$/.test(name) ? "size" : undefined;
  if (owner === "Event") return name === "preventDefault" ? "defaultPrevented" : undefined;
  return owner === "RegExp" && /^(test|exec)$/.test(name) ? "lastIndex" : undefined;
}

/**
 * Whether the properties of such an object can change while no other code runs. The web's run-to-completion rule
 * excludes that, except for the audio thread.
 */
export const isLive = (owner: string): boolean => /Audio(Context|Param)|Compressor|^RegExpConstructor$/.test(owner);

/** Whether a global function only looks at its arguments. */
export const onlyReads = (name: string): boolean =>
  /^(console\.\w+|Array\.isArray|Object\.(is|keys|hasOwn))$/.test(name);

/** Whether a global function keeps a callback for later, and has not called it when it returns. */
export const isTimer = (name: string): boolean =>
  /^((set|clear)(Timeout|Interval)|(request|cancel)AnimationFrame|queueMicrotask)$/.test(name);

/** Whether a global function or constructor changes nothing, as long as it is given only primitives. */
export const convertsArguments = (name: string): boolean =>
  /^(JSON\.\w+|String\.\w+|(en|de)codeURI\w*|Symbol|([A-Z]\w*)?Error|Date|RegExp|(Weak)?(Map|Set)|URL\w*)$/.test(name);

/** Which parameter of a list method's callback is the index. The element comes just before it. */
export function indexParameter(name: string): number | undefined {
  if (/^reduce(Right)?$/.test(name)) return 2;
  return /^(every|filter|find(Last)?(Index)?|flatMap|forEach|map|some)$/.test(name) ? 1 : undefined;
}
