CREATE TABLE "attempt_findings" (
	"attempt_id" uuid PRIMARY KEY NOT NULL,
	"up_to" bigint NOT NULL,
	"result" json NOT NULL
);
--> statement-breakpoint
ALTER TABLE "snapshots" ADD COLUMN "ref_log_digest" text;--> statement-breakpoint
ALTER TABLE "attempt_findings" ADD CONSTRAINT "attempt_findings_attempt_id_attempts_id_fk" FOREIGN KEY ("attempt_id") REFERENCES "public"."attempts"("id") ON DELETE cascade ON UPDATE no action;