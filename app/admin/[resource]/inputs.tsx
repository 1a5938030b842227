"use client";

import { type ReactNode, useState } from "react";
import { DateField } from "@/components/form/date-field";
import { CheckboxField, SelectField, TextareaField, TextField } from "@/components/form/fields";
import { PickerField } from "@/components/form/picker-field";
import type { InputSpec } from "./input-specs";

/** Stays as it was opened when the page is refreshed. With `remember`, it tells the server how that was. */
export function Inputs({ specs, remember }: { specs: InputSpec[]; remember?: boolean }): ReactNode {
  const [opened] = useState(specs);
  const texts = Object.fromEntries(opened.map(({ name, value }) => [name, value]));
  return (
    <>
      {remember && <input type="hidden" name="_opened" value={JSON.stringify(texts)} />}
      {opened.map((spec) => (
        <FieldInput key={spec.name} {...spec} />
      ))}
    </>
  );
}

function FieldInput({
  name,
  label,
  kind,
  hint,
  required,
  options,
  value,
  picker,
}: InputSpec): ReactNode {
  const field = { name, label, hint, defaultValue: value };
  const choices = (labels: Record<string, string> = {}): Record<string, string> => ({
    ...(!(required && value) && { "": required ? "Choose one" : "None" }),
    ...(value && { [value]: value }),
    ...labels,
  });
  if (picker) return <PickerField {...field} source={picker.source} defaultName={picker.name} />;

  switch (kind) {
    case "boolean":
      return required ? (
        <CheckboxField {...field} defaultChecked={value === "true"} />
      ) : (
        <SelectField {...field} options={choices({ true: "Yes", false: "No" })} />
      );
    case "enum":
      return <SelectField {...field} options={choices(options)} />;
    case "date":
    case "dateTime":
      return <DateField {...field} withTime={kind === "dateTime"} />;
    case "number":
    case "money":
      return (
        <TextField
          {...field}
          required={required}
          inputMode="decimal"
          autoComplete="off"
          className="max-w-60 tabular-nums"
        />
      );
    case "json":
      return (
        <TextareaField {...field} required={required} spellCheck={false} className="font-mono" />
      );
    case "longText":
    case "list":
      return <TextareaField {...field} required={required} />;
    default:
      // A one-line input would drop the line breaks of a stored value.
      if (/[\r\n]/.test(value)) return <TextareaField {...field} required={required} />;
      return (
        <TextField
          {...field}
          required={required}
          autoComplete="off"
          {...(kind === "url" && { inputMode: "url", placeholder: "https://" })}
        />
      );
  }
}
