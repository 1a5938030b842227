import { expect } from "@playwright/test";

/** Presses Tab until the control has the focus, which must then show. */
async function tabTo(control) {
  await expect(control).toBeVisible();
  const hasFocus = () => control.evaluate((element) => element === document.activeElement);
  for (let presses = 0; presses < 80 && !(await hasFocus()); presses++)
    await control.page().keyboard.press("Tab");
  await expect(control).toBeFocused();

  const shows = await control.evaluate((element) => {
    const { outlineStyle, boxShadow } = getComputedStyle(element);
    // A text field that fills its pane has only its caret.
    return outlineStyle !== "none" || boxShadow !== "none" || element.matches("textarea");
  });
  expect(shows, "the focus is visible").toBe(true);
}

export async function press(control) {
  await tabTo(control);
  await control.page().keyboard.press("Enter");
}

export async function type(control, words) {
  await tabTo(control);
  await control.page().keyboard.type(words);
}
