"use client";

import { type ReactNode, type SyntheticEvent, useState } from "react";
import { Input } from "@/components/ui/input";
import { useTimeZone } from "@/components/ui/time";
import { fromWallClock, toWallClock } from "@/lib/core/wall-clock";
import { Field, type FieldProps } from "./fields";

/**
 * Sends a day as 2026-01-31 or, `withTime`, an instant in ISO form that was typed in the viewer's
 * zone. Until it is touched it sends what it was given, seconds and all.
 */
export function DateField({
  withTime,
  required,
  hint,
  ...field
}: FieldProps & { withTime?: boolean; required?: boolean }): ReactNode {
  const { timeZone, ready } = useTimeZone();
  const given = field.defaultValue ?? "";
  const [sent, setSent] = useState(given);
  const isInstant = withTime && !Number.isNaN(Date.parse(given));
  const shown = isInstant ? toWallClock(new Date(given), timeZone) : given;
  const zone = timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone;

  // A browser reports a half-typed date as empty, which would clear the value.
  function read({ currentTarget: { value, validity } }: SyntheticEvent<HTMLInputElement>): void {
    if (validity.badInput) setSent("incomplete");
    else if (value === shown) setSent(given);
    else setSent(value && withTime ? (fromWallClock(value, timeZone).toJSON() ?? value) : value);
  }

  return (
    <Field
      {...field}
      hint={withTime ? `${hint ?? ""} In ${zone.replaceAll("_", " ")} time.`.trim() : hint}
    >
      {({ name, defaultValue, ...control }) => (
        <>
          <input type="hidden" name={name} value={sent} />
          <Input
            key={zone}
            {...control}
            type={withTime ? "datetime-local" : "date"}
            defaultValue={shown}
            required={required}
            disabled={!ready}
            onChange={read}
            onKeyUp={read}
            className="max-w-60"
          />
        </>
      )}
    </Field>
  );
}
