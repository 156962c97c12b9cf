import { once } from "node:events";
import http from "node:http";
import { text } from "node:stream/consumers";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";

/** A real SMTP server on loopback. It has no TLS. It refuses each step in `refusing` with the code given there. */
export async function mailbox() {
  const box = { mails: [], passwords: [], refusing: {} };
  const refusal = (step) =>
    box.refusing[step] && Object.assign(new Error("Refused"), { responseCode: box.refusing[step] });
  const server = new SMTPServer({
    authOptional: true,
    allowInsecureAuth: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth: ({ username, password }, _session, done) => {
      box.passwords.push(password);
      done(refusal("signIn"), { user: username });
    },
    onMailFrom: (_from, _session, done) => done(refusal("sender")),
    onRcptTo: (_to, _session, done) => done(refusal("recipient")),
    onData: (stream, { envelope }, done) =>
      simpleParser(stream, { keepCidLinks: true }).then((mail) => {
        if (refusal("message")) return done(refusal("message"));
        box.mails.push({
          to: envelope.rcptTo.map(({ address }) => address),
          subject: mail.subject,
          text: mail.text,
          html: mail.html ?? false,
          replyTo: mail.replyTo?.text,
          attachments: mail.attachments.length > 0 ? mail.attachments : undefined,
        });
        done();
      }),
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const settings = {
    SMTP_URL: `smtp://127.0.0.1:${server.server.address().port}`,
    MAIL_FROM: "Gitproof <gitproof@example.com>",
  };
  return Object.assign(box, { settings, close: () => server.close() });
}

/** An HTTP server on loopback that notes each request, and answers with `reply`. */
export async function listener(reply = (_call, response) => response.end()) {
  const calls = [];
  const server = http.createServer(async (request, response) => {
    calls.push({ url: request.url, headers: request.headers, body: await text(request) });
    reply(calls.at(-1), response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { calls, url: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}
