import { parseLocalized } from "anyvals/locale";

export const locales = `
  af-ZA am-ET ar-AE ar-DZ ar-EG ar-MA ar-SA as-IN az-AZ be-BY bg-BG bn-BD bn-IN ca-ES ckb-IQ cs-CZ da-DK de-AT de-CH
  de-DE de-LI dz-BT el-GR en-GB en-IN en-US en-ZA es-ES es-MX et-EE eu-ES fa-AF fa-IR ff-Adlm fi-FI fr-CA fr-CH fr-FR
  gsw-CH gu-IN he-IL hi-IN hr-HR hu-HU hy-AM id-ID is-IS it-CH it-IT ja-JP ka-GE kk-KZ km-KH ko-KR ks-IN lt-LT lv-LV
  ml-IN mni-IN mr-IN my-MM nb-NO ne-NP nl-NL pl-PL ps-AF pt-BR pt-PT rm-CH ro-RO ru-RU sat-IN sd-PK sk-SK sl-SI sr-RS
  sv-SE sw-KE ta-IN th-TH tr-TR uk-UA ur-IN ur-PK uz-Arab vi-VN zh-CN`
  .trim()
  .split(/\s+/);

/** Every locale that `Intl` has data for. It will not list them, but it resolves any tag to one of them. */
export function everyLocale() {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const longer = (codes) => codes.flatMap((code) => letters.map((letter) => code + letter));
  const pairs = longer(letters);
  const known = (type, codes) => {
    const names = new Intl.DisplayNames("en", { type, fallback: "none" });
    return codes.filter((code) => names.of(code));
  };
  const resolved = (tags) => [...new Set(tags.map((tag) => new Intl.NumberFormat(tag).resolvedOptions().locale))];
  const languages = resolved(Intl.NumberFormat.supportedLocalesOf([...pairs, ...longer(pairs)]));
  const scripts = new Set(languages.map((language) => new Intl.Locale(language).maximize().script));
  const regions = known("region", [...pairs.map((pair) => pair.toUpperCase()), "001", "150", "419"]);
  const varied = (tags, key, values) =>
    resolved(tags.flatMap((tag) => [tag, ...[...values].map((value) => new Intl.Locale(tag, { [key]: value }))]));
  return varied(varied(languages, "script", [...scripts, "Hant", "Adlm"]), "region", regions);
}

/** The value, or the code of the issue. */
export const outcome = (type, text, locale, format?) =>
  parseLocalized(type, text, locale, format).fold(
    (value) => value,
    ({ code }) => code,
  );

export const money = (currency, options?) => ({ style: "currency", currency, ...options });
export const measure = (unit, options?) => ({ style: "unit", unit, ...options });
export const percent = { style: "percent" };

/** Each way that `Intl` has of writing a percentage, a currency and a unit. */
export const displays = (currency, unit) => [
  percent,
  ...["symbol", "narrowSymbol", "code", "name"].flatMap((currencyDisplay) =>
    ["standard", "accounting"].map((currencySign) => money(currency, { currencyDisplay, currencySign })),
  ),
  ...["short", "narrow", "long"].map((unitDisplay) => measure(unit, { unitDisplay })),
];

/** Some languages say "one metre" in a word, without digits or a sign. */
export const showsNumber = (formatter, value) =>
  formatter.formatToParts(value).some(({ type }) => type === "integer" || type === "infinity");
