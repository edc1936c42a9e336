export function table(title, header, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  console.log(`### ${title}\n\n${[header, header.map(() => "---"), ...rows].map(line).join("\n")}\n`);
}

export const number = (value, digits = 0) =>
  value.toLocaleString("en-US", { minimumFractionDigits: digits, maximumFractionDigits: digits });

export const times = (ratio) => `${number(ratio, ratio < 3 ? 2 : ratio < 30 ? 1 : 0)}×`;

export const verdict = (target, met) => `${target}: ${met ? "met" : "**missed**"}`;
