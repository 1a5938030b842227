import { escapeHtml } from "@/lib/core/html";

export interface ReceivedMail {
  id: string;
  from: string;
  to: string;
  subject: string;
  text: string;
  html: string;
  receivedAt: Date;
}

const style = `
  :root { color-scheme: light dark; --line: light-dark(#e2e4e9, #2a2e36); --soft: light-dark(#5b6270, #a0a6b2) }
  body { margin: 0; display: grid; font: 14px/20px system-ui; overflow-wrap: anywhere }
  @media (width > 48rem) { body { grid-template-columns: 20rem 1fr; height: 100dvh } nav { border-right: 1px solid var(--line) } }
  nav, main { overflow: auto }
  header, nav > a, details { display: block; padding: 12px 16px; border-bottom: 1px solid var(--line) }
  nav > a { color: inherit; text-decoration: none }
  nav > a:hover, [aria-current] { background: light-dark(#f0f2f5, #1f232a) }
  h1, h2 { margin: 0; font-size: 15px }
  small { display: block; color: var(--soft) }
  main { display: flex; flex-direction: column }
  iframe { flex: 1; min-height: 34rem; border: 0; color-scheme: light }
  pre { white-space: pre-wrap }`;

export function inboxPage(mails: ReceivedMail[], openId: string | null): string {
  const open = mails.find(({ id }) => id === openId) ?? mails[0];
  const rows = mails.map(
    (
      mail,
    ) => `<a href="?id=${mail.id}"${mail === open ? " aria-current" : ""}><b>${escapeHtml(mail.subject)}</b>
      <small>${escapeHtml(mail.to)} · ${mail.receivedAt.toLocaleTimeString("en")}</small></a>`,
  );
  return `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width">
<title>Local inbox</title><style>${style}</style>
<nav><header><h1>Local inbox</h1><small>Mail stops here. None is delivered. <a href="/">Refresh</a></small></header>${rows.join("")}</nav>
<main>${open ? message(open) : "<header>No mail yet. Sign up in the app, or ask for a password reset.</header>"}</main>`;
}

function message({ subject, from, to, text, html }: ReceivedMail): string {
  // Sandboxed, so that a mail's HTML runs no script. Its links open in a new tab.
  const framed = escapeHtml(html.replace("<head>", '<head><base target="_blank">'));
  return `<header><h2>${escapeHtml(subject)}</h2><small>From ${escapeHtml(from)} to ${escapeHtml(to)}</small></header>
<details${html ? "" : " open"}><summary>Plain text</summary><pre>${escapeHtml(text)}</pre></details>
<iframe title="The mail" sandbox="allow-popups allow-popups-to-escape-sandbox" srcdoc="${framed}"></iframe>`;
}
