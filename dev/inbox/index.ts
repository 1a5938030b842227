// A real SMTP server that delivers nothing, and a web page that shows what it was given.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import PostalMime from "postal-mime";
import { SMTPServer } from "smtp-server";
import { loopback } from "../ports";
import { inboxPage, type ReceivedMail } from "./page";

export interface Inbox {
  smtpUrl: string;
  url: string;
  close(): Promise<void>;
}

const mostKept = 1000;

/** It keeps the mail in memory, newest first. */
export async function startInbox(smtpPort = 0): Promise<Inbox> {
  const mails: ReceivedMail[] = [];

  const smtp = new SMTPServer({
    disabledCommands: ["AUTH", "STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 100,
    onData(stream, { envelope }, done) {
      buffer(stream)
        .then((raw) => PostalMime.parse(raw))
        .then(({ from, subject = "", text = "", html = "" }) => {
          const to = envelope.rcptTo.map(({ address }) => address).join(", ");
          mails.unshift({
            id: randomUUID(),
            from: from?.address ?? "",
            to,
            subject,
            text,
            html,
            receivedAt: new Date(),
          });
          mails.splice(mostKept);
          done();
        }, done);
    },
  });
  // A sender that is killed resets its connection.
  smtp.on("error", () => {});

  const web = webInbox(mails).listen(0, loopback);
  const listener = smtp.listen(smtpPort, loopback);
  await Promise.all([once(web, "listening"), once(listener, "listening")]);

  return {
    smtpUrl: `smtp://${loopback}:${(listener.address() as AddressInfo).port}`,
    url: `http://${loopback}:${(web.address() as AddressInfo).port}`,
    close() {
      web.close().closeAllConnections();
      return new Promise((resolve) => smtp.close(resolve));
    },
  };
}

function webInbox(mails: ReceivedMail[]): Server {
  return createServer(({ url = "/", headers }, response) => {
    const [path, search] = url.split("?");
    const query = new URLSearchParams(search);
    const shown = mails.filter(({ to }) => to === (query.get("to") ?? to));

    // The mail holds sign-in links. Another name for this port is a web page that rebound its DNS.
    if (!/^(localhost|127\.0\.0\.1):/.test(headers.host ?? "")) {
      response.writeHead(403).end();
    } else if (path === "/api/messages") {
      response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify(shown));
    } else if (path === "/") {
      response
        .writeHead(200, { "content-type": "text/html; charset=utf-8" })
        .end(inboxPage(shown, query.get("id")));
    } else {
      response.writeHead(path === "/favicon.ico" ? 204 : 404).end();
    }
  });
}
