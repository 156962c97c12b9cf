CREATE TABLE "early_marks" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"sitting_id" uuid NOT NULL,
	"position" integer NOT NULL,
	"attempt_id" uuid,
	"saved_version" bigint DEFAULT 0 NOT NULL,
	"due_at" timestamp with time zone,
	"tries" integer DEFAULT 0 NOT NULL,
	"marked_version" bigint,
	"result" json,
	"score" double precision,
	"findings" json
);
--> statement-breakpoint
ALTER TABLE "early_marks" ADD CONSTRAINT "early_marks_sitting_id_sittings_id_fk" FOREIGN KEY ("sitting_id") REFERENCES "public"."sittings"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "early_marks_sitting_id_position_index" ON "early_marks" USING btree ("sitting_id","position");--> statement-breakpoint
CREATE INDEX "early_marks_attempt_id_index" ON "early_marks" USING btree ("attempt_id") WHERE "early_marks"."attempt_id" is not null;--> statement-breakpoint
CREATE INDEX "early_marks_due_at_index" ON "early_marks" USING btree ("due_at") WHERE "early_marks"."due_at" is not null;--> statement-breakpoint
CREATE INDEX "sittings_pending" ON "sittings" USING btree ("ended_at") WHERE "sittings"."ended_at" is not null and "sittings"."graded_at" is null;