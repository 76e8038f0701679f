import { locateHighsWasm } from "../../solve/engine/highs";
import { solve } from "../../solve/solve";
import { whyNot } from "../../solve/why";
import { reasonOf } from "../reason";
import type { AnswerTo, Reply, Request } from "./messages";
import { pack } from "./packed";
import { probeEngines } from "./probe";

function reply(message: Reply): void {
  self.postMessage(message);
}

function answer(request: Request): Promise<AnswerTo<Request>> {
  if (request.kind === "probe") return probeEngines();
  const { department, options } = request;
  if (request.kind === "why") return whyNot(department, options, request.question);
  return solve(department, options, {
    from: request.from,
    alternativesOnly: true,
    onProgress: (soFar) => reply({ kind: "progress", soFar: pack(soFar) }),
  });
}

locateHighsWasm(new URL("highs/runtime", import.meta.url).href);

self.onmessage = async ({ data }: MessageEvent<Request>) => {
  reply({ kind: "started" });
  try {
    reply({ kind: "done", answer: await answer(data) });
  } catch (error) {
    reply({ kind: "failed", reason: reasonOf(error) });
  }
};
