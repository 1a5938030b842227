import type { Metadata } from "next";
import { DialogForm } from "@/components/form/dialog-form";
import { SelectField, TextareaField, TextField } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { FormButtons } from "@/components/form/form-buttons";
import { PageHeader } from "@/components/page-header";
import { Panel, PanelRow } from "@/components/panel";
import { getOwnTestimonial } from "@/lib/marketing/testimonials/service";
import { userPage } from "@/lib/web/page";
import { site } from "@/site.config";
import { submitTestimonialAction, withdrawTestimonialAction } from "./actions";

export const metadata: Metadata = { title: "Testimonial" };

const states = {
  pending: "Waiting for approval",
  approved: "Shown on the site",
  rejected: "Not approved",
};

const ratings = Object.fromEntries(
  [1, 2, 3, 4, 5].map((stars) => [stars, `${stars} of 5: ${"★".repeat(stars)}`]),
);

export default userPage(async (ctx) => {
  const own = await getOwnTestimonial(ctx);
  return (
    <>
      <PageHeader
        title="Testimonial"
        description={`Tell others what you think of ${site.name}. Once approved, all of it is public.`}
      />
      {own && (
        <Panel title="Your testimonial">
          <PanelRow title={states[own.status]} description="A change needs approval again.">
            <DialogForm
              action={withdrawTestimonialAction}
              trigger="Withdraw"
              title="Withdraw your testimonial?"
              description="It is deleted, and leaves the site."
              submit="Withdraw"
              danger
            />
          </PanelRow>
        </Panel>
      )}
      <Form key={own?.id} action={submitTestimonialAction} className="grid max-w-3xl gap-5">
        <TextareaField name="quote" label="What you think" defaultValue={own?.quote} required />
        <div className="grid gap-5 sm:grid-cols-3">
          <SelectField
            name="rating"
            label="Rating"
            defaultValue={String(own?.rating ?? "")}
            options={{ ...ratings, ...(!own && { "": "Choose one" }) }}
          />
          <TextField name="name" label="Name" defaultValue={own?.name ?? ctx.actor.name} required />
          <TextField name="byline" label="Job or company" defaultValue={own?.byline} />
        </div>
        <FormButtons submit="Send for approval" />
      </Form>
    </>
  );
});
