/** What a number stands for, in the option names of `Intl.NumberFormat`. */
export type Format =
  | { readonly style: "currency"; readonly currency: string }
  | { readonly style: "percent" }
  | { readonly style: "unit"; readonly unit: string };
