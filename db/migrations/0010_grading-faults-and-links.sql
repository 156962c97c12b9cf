ALTER TABLE "assignments" ADD COLUMN "first_expires_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "sittings" ADD COLUMN "grade_error" text;--> statement-breakpoint
ALTER TABLE "sittings" ADD COLUMN "reopened" boolean DEFAULT false NOT NULL;