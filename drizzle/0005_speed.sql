-- First, because it holds back new entries: none is then missed by the counting below.
CREATE INDEX "audit_entries_program_idx" ON "audit_entries" USING btree ("workspace_id","actor_type","position") WHERE "audit_entries"."actor_type" <> 'user';--> statement-breakpoint
ALTER TABLE "active_days" ADD COLUMN "changes" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
CREATE POLICY "workspace_select" ON "active_days" AS PERMISSIVE FOR SELECT TO public USING ("active_days"."workspace_id" = nullif(current_setting('app.workspace_id', true), '')::uuid);--> statement-breakpoint

-- A workspace's writers already take turns on its chain, so this makes none of them wait longer.
CREATE OR REPLACE FUNCTION app.note_active_days() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = '' AS $$
BEGIN
  INSERT INTO public.active_days AS days (day, workspace_id, changes)
  SELECT (created_at AT TIME ZONE 'UTC')::date, workspace_id, count(*) FROM added
  WHERE workspace_id <> '00000000-0000-0000-0000-000000000000'
  GROUP BY 1, 2
  ON CONFLICT (day, workspace_id) DO UPDATE SET changes = days.changes + excluded.changes;
  RETURN NULL;
END $$;--> statement-breakpoint
UPDATE active_days SET changes = counted.changes
FROM (
  SELECT (created_at AT TIME ZONE 'UTC')::date AS day, workspace_id, count(*) AS changes
  FROM audit_entries GROUP BY 1, 2
) AS counted
WHERE (counted.day, counted.workspace_id) = (active_days.day, active_days.workspace_id);
