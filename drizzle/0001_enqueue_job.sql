-- A workspace transaction has no rights on the queue's schema, and adds its jobs through this
-- function. It is kept out of "public", whose functions a host's data API may expose.
CREATE SCHEMA app;--> statement-breakpoint
CREATE FUNCTION app.enqueue_job(name text, payload json) RETURNS void
LANGUAGE plpgsql SECURITY DEFINER SET search_path = '' AS $$
BEGIN
  PERFORM graphile_worker.add_job(name, payload);
END $$;
