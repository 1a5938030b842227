import { expect, test, text, throughDialog, visit } from "../support/browser";
import { aPng } from "../support/images";

test("an avatar is uploaded, shown and removed", async ({ newcomer }) => {
  const { page } = await newcomer();
  const choose = (buffer) =>
    page
      .locator("input[type=file]")
      .setInputFiles({ name: "me.png", mimeType: "image/png", buffer });
  await visit(page, "/account");
  await choose(Buffer.alloc(5_000_000));
  await expect(text(page, "me.png: This file is over the limit of 4 MB.")).toBeVisible();
  await choose(await aPng());
  await expect(page.getByRole("button", { name: "Account" }).locator("img")).toHaveJSProperty(
    "naturalWidth",
    256,
  );
  await throughDialog(page, "Remove", "Remove");
  await expect(page.locator("img")).toHaveCount(0);
});
