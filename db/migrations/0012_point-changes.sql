CREATE TABLE "point_changes" (
	"assignment_id" uuid NOT NULL,
	"position" integer NOT NULL,
	"score" double precision NOT NULL,
	"reason" text NOT NULL,
	"actor_id" uuid,
	"changed_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "point_changes_assignment_id_position_pk" PRIMARY KEY("assignment_id","position")
);
--> statement-breakpoint
ALTER TABLE "point_changes" ADD CONSTRAINT "point_changes_assignment_id_assignments_id_fk" FOREIGN KEY ("assignment_id") REFERENCES "public"."assignments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "point_changes" ADD CONSTRAINT "point_changes_actor_id_users_id_fk" FOREIGN KEY ("actor_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "point_changes_actor_id_index" ON "point_changes" USING btree ("actor_id");