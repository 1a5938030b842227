-- A workspace transaction has no rights on the queue's schema, and adds its jobs through this
-- function. It is kept out of "public", whose functions a host's data API may expose.
CREATE SCHEMA app;--> statement-breakpoint
CREATE FUNCTION app.enqueue_job(name text, payload json) RETURNS void
LANGUAGE plpgsql SECURITY DEFINER SET search_path = '' AS $$
BEGIN
  PERFORM graphile_worker.add_job(name, payload);
END $$;--> statement-breakpoint

-- Row-level security keeps the planner from using a GIN index, because @@ is not leakproof. This
-- runs as the owner instead, applies the workspace filter itself, and gives away only ids. With the
-- default estimate of 1,000 rows, the caller would read the whole table to join them.
CREATE FUNCTION app.search_items(query tsquery) RETURNS SETOF uuid
LANGUAGE sql STABLE STRICT ROWS 10 SECURITY DEFINER SET search_path = '' AS $$
  SELECT id FROM public.items
  WHERE workspace_id = nullif(current_setting('app.workspace_id', true), '')::uuid AND search @@ query
$$;--> statement-breakpoint

CREATE FUNCTION app.refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% is append-only', TG_TABLE_NAME USING ERRCODE = 'insufficient_privilege';
END $$;--> statement-breakpoint

-- The one change that an audit entry allows: forgetting a person whose account is gone. This works
-- out what the row would be if the parts that lost their salt were erased, and accepts only that.
CREATE FUNCTION app.allow_only_erasure() RETURNS trigger LANGUAGE plpgsql SET search_path = '' AS $$
DECLARE
  erased public.audit_entries := OLD;
BEGIN
  IF NOT NEW.salts ? 'actor' AND OLD.actor_type = 'user'
    AND NOT EXISTS (SELECT FROM public.users WHERE id = OLD.actor_id) THEN
    erased.actor_name := NULL;
    erased.actor_ip := NULL;
    erased.salts := erased.salts - 'actor';
  END IF;
  IF NOT NEW.salts ? 'impersonator'
    AND NOT EXISTS (SELECT FROM public.users WHERE id = OLD.impersonator_id) THEN
    erased.impersonator_name := NULL;
    erased.salts := erased.salts - 'impersonator';
  END IF;
  IF NOT NEW.salts ? 'entity' AND OLD.salts ? 'entity'
    AND NOT EXISTS (SELECT FROM public.users
      WHERE id = OLD.entity_id OR (OLD.action LIKE 'invitation.%' AND email = OLD.entity_name)) THEN
    erased.entity_name := NULL;
    erased.salts := erased.salts - 'entity';
  END IF;

  IF NEW IS DISTINCT FROM erased OR NEW IS NOT DISTINCT FROM OLD THEN
    RAISE EXCEPTION 'audit_entries is append-only' USING ERRCODE = 'insufficient_privilege';
  END IF;
  RETURN NEW;
END $$;--> statement-breakpoint

CREATE TRIGGER allow_only_erasure BEFORE UPDATE ON audit_entries
FOR EACH ROW EXECUTE FUNCTION app.allow_only_erasure();--> statement-breakpoint
CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON audit_entries
EXECUTE FUNCTION app.refuse_change();--> statement-breakpoint
CREATE TRIGGER refuse_removal BEFORE DELETE OR TRUNCATE ON audit_chains
EXECUTE FUNCTION app.refuse_change();--> statement-breakpoint
CREATE TRIGGER only_grow BEFORE UPDATE ON audit_chains
FOR EACH ROW WHEN (NEW IS DISTINCT FROM OLD AND (NEW.length <= OLD.length OR NEW.workspace_id <> OLD.workspace_id))
EXECUTE FUNCTION app.refuse_change();
