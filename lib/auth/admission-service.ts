import type { Context } from "@/lib/core/context";
import { returnAddress } from "@/lib/core/return-address";
import { peekInvitation } from "@/lib/invitations/invitee-service";
import { waitlistAdmission } from "@/lib/marketing/waitlist/admission-service";
import type { Admission } from "./admission";

/** Who may sign up. An invitation's token rides in the return address, which every way in carries. */
export async function admissionFor(ctx: Pick<Context, "db">, next: unknown): Promise<Admission> {
  const token = new URLSearchParams(returnAddress(next).split("?")[1]).get("token") ?? "";
  return {
    isOpen: true,
    invited: (await peekInvitation(ctx, token))?.email,
    ...(await waitlistAdmission(ctx, token)),
  };
}
