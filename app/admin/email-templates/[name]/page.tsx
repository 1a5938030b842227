import type { Metadata } from "next";
import { PageHeader } from "@/components/page-header";
import { RecentSignInNotice } from "@/components/recent-sign-in";
import { Alert } from "@/components/ui/alert";
import { getTemplate } from "@/lib/mail/edits/service";
import { canSendMail } from "@/lib/mail/send";
import { userPage } from "@/lib/web/page";
import { Editor } from "./editor";

export const metadata: Metadata = { title: "Email template" };

export default userPage(async (ctx, { params }) => {
  const template = await getTemplate(ctx, params);
  return (
    <>
      <PageHeader
        title={template.label}
        back={{ href: "/admin/email-templates", label: "Email templates" }}
      />
      <RecentSignInNotice ctx={ctx} />
      {template.outdated && (
        <Alert tone="destructive" className="mb-6">
          This email’s variables have changed since it was edited. The default is sent until it is
          corrected.
        </Alert>
      )}
      <Editor template={template} canSend={canSendMail()} />
    </>
  );
});
