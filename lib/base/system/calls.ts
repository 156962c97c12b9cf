import { AppError } from "../errors";
import { describeError } from "../faults";

// Calls between two of this program's own processes, over Node's channel. Arguments and results are JSON.

type Methods = Record<string, (argument: never) => Promise<unknown>>;
type Failure = Pick<AppError, "code" | "message">;
type Message =
  { call: number; method: string; argument: unknown } | { reply: number; value?: unknown; failure?: Failure };

/** `process` in a child, or the child in its parent. */
type Channel = {
  send?(message: Message, done: (error: Error | null) => void): unknown;
  on(event: "message", listener: (message: Message) => void): unknown;
  on(event: "disconnect", listener: () => void): unknown;
};

export type Caller<Remote extends Methods> = <Name extends keyof Remote & string>(
  method: Name,
  argument: Parameters<Remote[Name]>[0],
) => ReturnType<Remote[Name]>;

const gone = (): AppError => new AppError("unavailable", "The server is restarting. Try again in a moment.");

/** Answers the other process's calls with `own`, and gives a function that calls its methods. Errors arrive as `AppError`s. */
export function connectCalls<Remote extends Methods>(channel: Channel, own: Methods): Caller<Remote> {
  const waiting = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
  let calls = 0;

  async function answer(reply: number, method: string, argument: unknown): Promise<Message> {
    try {
      return { reply, value: await own[method]?.(argument as never) };
    } catch (error) {
      const { code, message } = describeError(error, `The call "${method}" failed`);
      return { reply, failure: { code, message } };
    }
  }

  channel.on("message", (message) => {
    // If the reply cannot be sent, the caller has gone.
    if ("call" in message)
      void answer(message.call, message.method, message.argument).then((reply) => channel.send?.(reply, () => {}));
    if (!("reply" in message)) return;
    const { reply, value, failure } = message;
    if (failure) waiting.get(reply)?.reject(new AppError(failure.code, failure.message));
    else waiting.get(reply)?.resolve(value);
    waiting.delete(reply);
  });
  channel.on("disconnect", () => {
    for (const { reject } of waiting.values()) reject(gone());
    waiting.clear();
  });

  const call = (method: string, argument: unknown): Promise<unknown> =>
    new Promise((resolve, reject) => {
      // A child that could not be started has no channel.
      if (!channel.send) return reject(gone());
      const id = ++calls;
      waiting.set(id, { resolve, reject });
      channel.send({ call: id, method, argument }, (error) => error && waiting.delete(id) && reject(gone()));
    });
  return call as Caller<Remote>;
}
