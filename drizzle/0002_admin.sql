-- For searches on any part of a text. It ships with PostgreSQL, and a database's owner may install it.
CREATE EXTENSION IF NOT EXISTS pg_trgm;--> statement-breakpoint
CREATE TABLE "active_days" (
	"day" date NOT NULL,
	"workspace_id" uuid NOT NULL,
	CONSTRAINT "active_days_pkey" PRIMARY KEY("day","workspace_id")
);
--> statement-breakpoint
ALTER TABLE "active_days" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "email_templates" (
	"name" text PRIMARY KEY NOT NULL,
	"subject" text NOT NULL,
	"html" text NOT NULL,
	"text" text NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT clock_timestamp() NOT NULL,
	"updated_at" timestamp (3) with time zone DEFAULT clock_timestamp() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "email_templates" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "sessions" ADD COLUMN "impersonated_id" uuid;--> statement-breakpoint
ALTER TABLE "sessions" ADD COLUMN "impersonation_ends_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "ban_reason" text;--> statement-breakpoint
ALTER TABLE "sessions" ADD CONSTRAINT "sessions_impersonated_id_users_id_fk" FOREIGN KEY ("impersonated_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "audit_entries_site_time_idx" ON "audit_entries" USING btree ("created_at","id");--> statement-breakpoint
CREATE INDEX "audit_entries_site_action_idx" ON "audit_entries" USING btree ("action","created_at","id");--> statement-breakpoint
CREATE INDEX "sessions_impersonated_id_idx" ON "sessions" USING btree ("impersonated_id");--> statement-breakpoint
CREATE INDEX "users_name_idx" ON "users" USING btree ("name","id");--> statement-breakpoint
CREATE INDEX "users_staff_idx" ON "users" USING btree ("role","created_at","id") WHERE "users"."role" <> 'user';--> statement-breakpoint
CREATE INDEX "users_banned_idx" ON "users" USING btree ("created_at","id") WHERE "users"."banned";--> statement-breakpoint
CREATE INDEX "users_search_idx" ON "users" USING gin ("name" gin_trgm_ops,"email" gin_trgm_ops);--> statement-breakpoint
CREATE INDEX "items_created_at_idx" ON "items" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "security_events_type_idx" ON "security_events" USING btree ("type","created_at","id");--> statement-breakpoint
CREATE INDEX "security_events_severity_idx" ON "security_events" USING btree ("severity","created_at","id");--> statement-breakpoint
CREATE INDEX "security_events_address_idx" ON "security_events" USING btree ("ip_address","created_at","id");--> statement-breakpoint
CREATE INDEX "memberships_created_at_idx" ON "memberships" USING btree ("created_at","id");--> statement-breakpoint
CREATE INDEX "workspaces_name_idx" ON "workspaces" USING btree ("name","id");--> statement-breakpoint
CREATE INDEX "workspaces_search_idx" ON "workspaces" USING gin ("name" gin_trgm_ops,"slug" gin_trgm_ops);--> statement-breakpoint

-- Counting active workspaces from the entries themselves would read every one of them.
CREATE FUNCTION app.note_active_days() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = '' AS $$
BEGIN
  INSERT INTO public.active_days (day, workspace_id)
  SELECT DISTINCT (created_at AT TIME ZONE 'UTC')::date, workspace_id FROM added
  WHERE workspace_id <> '00000000-0000-0000-0000-000000000000'
  ON CONFLICT DO NOTHING;
  RETURN NULL;
END $$;--> statement-breakpoint
CREATE TRIGGER note_active_days AFTER INSERT ON audit_entries REFERENCING NEW TABLE AS added
EXECUTE FUNCTION app.note_active_days();--> statement-breakpoint
INSERT INTO active_days (day, workspace_id)
SELECT DISTINCT (created_at AT TIME ZONE 'UTC')::date, workspace_id FROM audit_entries;
