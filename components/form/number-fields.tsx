import type { ReactNode } from "react";
import { toMajorUnits } from "@/lib/core/money";
import { type FieldProps, TextField } from "./fields";

type Props = Omit<FieldProps, "defaultValue"> & {
  defaultValue?: number | null;
  required?: boolean;
};

// Not type="number", which sends nothing at all for what it cannot read.
const look = { autoComplete: "off", className: "max-w-60 tabular-nums" };

export function NumberField({ defaultValue, ...field }: Props): ReactNode {
  return (
    <TextField {...field} {...look} inputMode="numeric" defaultValue={defaultValue?.toString()} />
  );
}

/** Is given minor units, and sends "12.50". `decodeForm` reads that by the form's `currency`. */
export function MoneyField({
  defaultValue = null,
  currency,
  ...field
}: Props & { currency: string }): ReactNode {
  const shown = defaultValue === null ? null : toMajorUnits(defaultValue, currency);
  return (
    <TextField
      hint={`In ${currency.toUpperCase()}.`}
      {...field}
      {...look}
      inputMode="decimal"
      defaultValue={shown}
    />
  );
}
