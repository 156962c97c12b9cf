CREATE TABLE "brands" (
	"org_id" uuid PRIMARY KEY NOT NULL,
	"welcome" text DEFAULT '' NOT NULL,
	"contact" text DEFAULT '' NOT NULL,
	"privacy_url" text DEFAULT '' NOT NULL
);
--> statement-breakpoint
CREATE TABLE "deleted_candidates" (
	"id" uuid PRIMARY KEY NOT NULL,
	"assessment_id" uuid NOT NULL,
	"deleted_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "finish_notices" (
	"assignment_id" uuid PRIMARY KEY NOT NULL,
	"assessment_id" uuid NOT NULL,
	"state" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "logos" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"org_id" uuid NOT NULL,
	"type" text NOT NULL,
	"width" integer NOT NULL,
	"height" integer NOT NULL,
	"data" "bytea" NOT NULL,
	CONSTRAINT "logos_orgId_unique" UNIQUE("org_id")
);
--> statement-breakpoint
ALTER TABLE "people" ADD COLUMN "finish_mail" boolean DEFAULT true NOT NULL;--> statement-breakpoint
ALTER TABLE "brands" ADD CONSTRAINT "brands_org_id_organisations_id_fk" FOREIGN KEY ("org_id") REFERENCES "public"."organisations"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "deleted_candidates" ADD CONSTRAINT "deleted_candidates_assessment_id_assessments_id_fk" FOREIGN KEY ("assessment_id") REFERENCES "public"."assessments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "finish_notices" ADD CONSTRAINT "finish_notices_assignment_id_assignments_id_fk" FOREIGN KEY ("assignment_id") REFERENCES "public"."assignments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "finish_notices" ADD CONSTRAINT "finish_notices_assessment_id_assessments_id_fk" FOREIGN KEY ("assessment_id") REFERENCES "public"."assessments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "logos" ADD CONSTRAINT "logos_org_id_organisations_id_fk" FOREIGN KEY ("org_id") REFERENCES "public"."organisations"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "deleted_candidates_assessment_id_index" ON "deleted_candidates" USING btree ("assessment_id");--> statement-breakpoint
CREATE INDEX "finish_notices_assessment_id_state_index" ON "finish_notices" USING btree ("assessment_id","state");