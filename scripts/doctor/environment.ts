import { type Env, EnvError, envSchema, parseEnv } from "@/lib/core/env";
import { productionProblems } from "@/lib/core/production";
import { type Finding, fail, orElse } from "../support/checks";

type Variables = Record<string, string | undefined>;

export function checkEnvironment(variables: Variables): Finding[] {
  const env = read(variables);
  if (env instanceof EnvError) {
    const cure = "Set it as .env.example says. To check a local copy, start npm run dev first";
    return env.problems.map((problem) => fail(problem, cure));
  }
  const problems = productionProblems(env);
  return orElse(
    problems.map((problem) => fail(problem, "Until then, production refuses to start")),
    `Valid, for ${env.APP_URL}`,
  );
}

export function isUsable(variables: Variables): boolean {
  return !(read(variables) instanceof EnvError);
}

function read(variables: Variables): Env | EnvError {
  try {
    return parseEnv(envSchema, variables);
  } catch (error) {
    if (error instanceof EnvError) return error;
    throw error;
  }
}
