CREATE TABLE "assessment_summaries" (
	"assessment_id" uuid PRIMARY KEY NOT NULL,
	"format" integer NOT NULL,
	"revision" uuid NOT NULL,
	"totals" json,
	"totals_of" text
);
--> statement-breakpoint
CREATE TABLE "result_summaries" (
	"assignment_id" uuid PRIMARY KEY NOT NULL,
	"assessment_id" uuid NOT NULL,
	"name_key" text,
	"share" double precision NOT NULL,
	"passed" boolean,
	"unscored" integer NOT NULL,
	"seconds" double precision NOT NULL,
	"harmful" integer,
	"unrepaired" integer,
	"all_findings_known" boolean NOT NULL,
	"tallies" json NOT NULL,
	"items" json NOT NULL
);
--> statement-breakpoint
CREATE TABLE "stale_results" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"assessment_id" uuid NOT NULL,
	"assignment_id" uuid
);
--> statement-breakpoint
ALTER TABLE "assessment_summaries" ADD CONSTRAINT "assessment_summaries_assessment_id_assessments_id_fk" FOREIGN KEY ("assessment_id") REFERENCES "public"."assessments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "result_summaries" ADD CONSTRAINT "result_summaries_assignment_id_assignments_id_fk" FOREIGN KEY ("assignment_id") REFERENCES "public"."assignments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "result_summaries" ADD CONSTRAINT "result_summaries_assessment_id_assessments_id_fk" FOREIGN KEY ("assessment_id") REFERENCES "public"."assessments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "result_summaries_assessment_id_index" ON "result_summaries" USING btree ("assessment_id");--> statement-breakpoint
CREATE INDEX "stale_results_assessment_id_index" ON "stale_results" USING btree ("assessment_id");--> statement-breakpoint
CREATE INDEX "sittings_source_id_index" ON "sittings" USING btree ("source_id");