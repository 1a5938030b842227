export {
  createDatabase,
  type Database,
  type Handle,
  onStatement,
  type Transaction,
} from "./client";
export {
  type ConnectionOptions,
  isLocalDatabase,
  libpqUrl,
  type TlsMode,
  tlsModes,
} from "./connection";
export { ConstraintError, DatabaseUnavailableError, typedError } from "./errors";
export { enterWorkspace } from "./tenancy";
export { allRows, MissingWhereError } from "./where-guard";
