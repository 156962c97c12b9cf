CREATE TABLE "panels" (
	"assessment_id" uuid PRIMARY KEY NOT NULL,
	"criteria" text[] NOT NULL,
	"hide_names" boolean NOT NULL
);
--> statement-breakpoint
CREATE TABLE "report_links" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"assignment_id" uuid NOT NULL,
	"token" text NOT NULL,
	"hide_name" boolean NOT NULL,
	"show_protected" boolean NOT NULL,
	"expires_at" timestamp with time zone NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "report_links_token_unique" UNIQUE("token")
);
--> statement-breakpoint
CREATE TABLE "reviewers" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"assessment_id" uuid NOT NULL,
	"user_id" uuid,
	"email" text,
	"token" text,
	"invited_until" timestamp with time zone,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "reviewers_token_unique" UNIQUE("token"),
	CONSTRAINT "reviewers_userId_assessmentId_unique" UNIQUE("user_id","assessment_id"),
	CONSTRAINT "reviewers_assessmentId_email_unique" UNIQUE("assessment_id","email")
);
--> statement-breakpoint
CREATE TABLE "scorecards" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"assignment_id" uuid NOT NULL,
	"author_id" uuid,
	"ratings" json NOT NULL,
	"recommendation" text,
	"comment" text NOT NULL,
	"revision" integer NOT NULL,
	"submitted_at" timestamp with time zone,
	CONSTRAINT "scorecards_assignmentId_authorId_unique" UNIQUE("assignment_id","author_id")
);
--> statement-breakpoint
ALTER TABLE "assignments" ADD COLUMN "stage" text;--> statement-breakpoint
ALTER TABLE "assignments" ADD COLUMN "decision" text;--> statement-breakpoint
ALTER TABLE "panels" ADD CONSTRAINT "panels_assessment_id_assessments_id_fk" FOREIGN KEY ("assessment_id") REFERENCES "public"."assessments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "report_links" ADD CONSTRAINT "report_links_assignment_id_assignments_id_fk" FOREIGN KEY ("assignment_id") REFERENCES "public"."assignments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "reviewers" ADD CONSTRAINT "reviewers_assessment_id_assessments_id_fk" FOREIGN KEY ("assessment_id") REFERENCES "public"."assessments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "reviewers" ADD CONSTRAINT "reviewers_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "scorecards" ADD CONSTRAINT "scorecards_assignment_id_assignments_id_fk" FOREIGN KEY ("assignment_id") REFERENCES "public"."assignments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "scorecards" ADD CONSTRAINT "scorecards_author_id_users_id_fk" FOREIGN KEY ("author_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "report_links_assignment_id_index" ON "report_links" USING btree ("assignment_id");--> statement-breakpoint
CREATE INDEX "scorecards_author_id_index" ON "scorecards" USING btree ("author_id");