CREATE TABLE "closing_notes" (
	"attempt_id" uuid PRIMARY KEY NOT NULL,
	"text" text NOT NULL,
	"revision" integer NOT NULL
);
--> statement-breakpoint
ALTER TABLE "snapshots" ADD COLUMN "messages" json;--> statement-breakpoint
ALTER TABLE "closing_notes" ADD CONSTRAINT "closing_notes_attempt_id_attempts_id_fk" FOREIGN KEY ("attempt_id") REFERENCES "public"."attempts"("id") ON DELETE cascade ON UPDATE no action;