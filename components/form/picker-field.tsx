"use client";

import { type ReactNode, useState } from "react";
import type { Option } from "@/components/ui/listbox";
import { Picker } from "@/components/ui/picker";
import { Field, type FieldProps } from "./fields";

/** Sends the id of the row that was chosen. `defaultName` is what the row in `defaultValue` is called. */
export function PickerField({
  source,
  defaultName,
  ...field
}: FieldProps & { source: string; defaultName?: string | null }): ReactNode {
  const [chosen, setChosen] = useState<Option | undefined>(
    field.defaultValue ? { id: field.defaultValue, name: defaultName ?? null } : undefined,
  );
  return (
    <Field {...field}>
      {({ name, defaultValue, ...control }) => (
        <>
          <input type="hidden" name={name} value={chosen?.id ?? ""} />
          <Picker
            {...control}
            source={source}
            label={`Choices for ${field.label}`}
            placeholder="Search"
            value={chosen}
            onChange={setChosen}
          />
        </>
      )}
    </Field>
  );
}
