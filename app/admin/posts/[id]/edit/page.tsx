import type { Metadata } from "next";
import { getDraft } from "@/lib/blog/posts/draft-service";
import { userPage } from "@/lib/web/page";
import { Editor } from "./editor";

export const metadata: Metadata = { title: "Edit post" };

export default userPage(async (ctx, { params }) => <Editor draft={await getDraft(ctx, params)} />);
