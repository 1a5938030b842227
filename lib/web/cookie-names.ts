/** Set by an action; read and removed by the toaster. */
export const noticeCookie = "notice";

/** Set by the browser when it shows a workspace; read by `/dashboard`. */
export const lastWorkspaceCookie = "last-workspace";
