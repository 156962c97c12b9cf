ALTER TABLE "snapshots" ADD COLUMN "format" integer DEFAULT 1 NOT NULL;--> statement-breakpoint
ALTER TABLE "variants" ADD COLUMN "format" integer DEFAULT 1 NOT NULL;