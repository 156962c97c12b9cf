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
CREATE INDEX "sittings_source_id_index" ON "sittings" USING btree ("source_id");--> statement-breakpoint
-- A summary is marked stale in the transaction that changes what it was worked out from. A sitting's items need no
-- trigger, because they change only while it is not graded.
CREATE FUNCTION mark_results_stale() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  changed record;
BEGIN
  IF TG_OP = 'DELETE' THEN changed := OLD; ELSE changed := NEW; END IF;
  CASE TG_TABLE_NAME
    WHEN 'assessments' THEN
      INSERT INTO stale_results (assessment_id) VALUES (changed.id);
    WHEN 'voided_items' THEN
      INSERT INTO stale_results (assessment_id) VALUES (changed.assessment_id);
    WHEN 'assignments' THEN
      INSERT INTO stale_results (assessment_id, assignment_id) VALUES (changed.assessment_id, changed.id);
    WHEN 'people' THEN
      INSERT INTO stale_results (assessment_id, assignment_id)
        SELECT assessment_id, id FROM assignments WHERE person_id = changed.id;
    WHEN 'attempt_findings' THEN
      INSERT INTO stale_results (assessment_id, assignment_id)
        SELECT assignments.assessment_id, assignments.id FROM attempts
        JOIN sittings ON sittings.id = attempts.sitting_id
        JOIN assignments ON assignments.id = sittings.assignment_id
        WHERE attempts.id = changed.attempt_id;
    ELSE
      INSERT INTO stale_results (assessment_id, assignment_id)
        SELECT assessment_id, id FROM assignments WHERE id = changed.assignment_id;
  END CASE;
  RETURN NULL;
END $$;
--> statement-breakpoint
CREATE TRIGGER stale_results AFTER UPDATE OF spec ON assessments FOR EACH ROW
  WHEN (OLD.spec::text <> NEW.spec::text) EXECUTE FUNCTION mark_results_stale();
--> statement-breakpoint
CREATE TRIGGER stale_results AFTER INSERT OR UPDATE OR DELETE ON voided_items FOR EACH ROW EXECUTE FUNCTION mark_results_stale();
--> statement-breakpoint
CREATE TRIGGER stale_results AFTER DELETE ON assignments FOR EACH ROW EXECUTE FUNCTION mark_results_stale();
--> statement-breakpoint
CREATE TRIGGER stale_results AFTER UPDATE OF name ON people FOR EACH ROW
  WHEN (OLD.name <> NEW.name) EXECUTE FUNCTION mark_results_stale();
--> statement-breakpoint
CREATE TRIGGER stale_results AFTER INSERT OR UPDATE OR DELETE ON attempt_findings FOR EACH ROW EXECUTE FUNCTION mark_results_stale();
--> statement-breakpoint
CREATE TRIGGER stale_results AFTER INSERT OR UPDATE OR DELETE ON reviews FOR EACH ROW EXECUTE FUNCTION mark_results_stale();
--> statement-breakpoint
CREATE TRIGGER stale_results AFTER INSERT OR UPDATE OR DELETE ON point_changes FOR EACH ROW EXECUTE FUNCTION mark_results_stale();
--> statement-breakpoint
CREATE TRIGGER stale_results_graded AFTER INSERT OR UPDATE ON sittings FOR EACH ROW
  WHEN (NEW.assignment_id IS NOT NULL AND NEW.graded_at IS NOT NULL) EXECUTE FUNCTION mark_results_stale();
--> statement-breakpoint
CREATE TRIGGER stale_results_was_graded AFTER UPDATE OR DELETE ON sittings FOR EACH ROW
  WHEN (OLD.assignment_id IS NOT NULL AND OLD.graded_at IS NOT NULL) EXECUTE FUNCTION mark_results_stale();
