import type { Metadata } from "next";
import { CheckboxField, SelectField, TextareaField, TextField } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { FormButtons } from "@/components/form/form-buttons";
import { PageHeader } from "@/components/page-header";
import { getAccount } from "@/lib/account/service";
import { userPage } from "@/lib/web/page";
import { updateProfileAction } from "./actions";
import { AvatarRow } from "./avatar-row";

export const metadata: Metadata = { title: "Profile" };

export default userPage(async (ctx) => {
  const account = await getAccount(ctx);

  return (
    <>
      <PageHeader title="Profile" description="Who you are, and how the app looks to you." />
      <AvatarRow name={account.name} image={account.image} />
      <Form action={updateProfileAction} className="grid max-w-2xl gap-5">
        <TextField
          name="name"
          label="Name"
          defaultValue={account.name}
          autoComplete="name"
          required
        />
        <TextareaField name="bio" label="Bio" defaultValue={account.bio} />
        <div className="grid gap-5 sm:grid-cols-2">
          <TextField
            name="website"
            label="Website"
            type="url"
            placeholder="https://"
            defaultValue={account.website}
          />
          <TextField name="location" label="Location" defaultValue={account.location} />
          <SelectField
            name="timeZone"
            label="Time zone"
            defaultValue={account.timeZone}
            options={timeZones(account.timeZone)}
          />
          <SelectField
            name="theme"
            label="Theme"
            defaultValue={account.theme}
            options={{ system: "Follow the system", light: "Light", dark: "Dark" }}
          />
        </div>
        <CheckboxField
          name="activityMail"
          label="Email me about activity"
          hint="Such as someone accepting your invitation. It does not affect email about your account’s security."
          defaultChecked={account.activityMail}
        />
        <FormButtons submit="Save changes" />
      </Form>
    </>
  );
});

// The list has one name for each zone, and the saved one may be another.
function timeZones(saved: string | null): Record<string, string> {
  const zones = ["UTC", ...Intl.supportedValuesOf("timeZone"), ...(saved ? [saved] : [])];
  return {
    "": "Follow the browser",
    ...Object.fromEntries(zones.map((zone) => [zone, zone.replaceAll("_", " ")])),
  };
}
