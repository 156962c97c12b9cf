CREATE TABLE "checkpoints" (
	"user_id" uuid PRIMARY KEY NOT NULL,
	"basis" text NOT NULL,
	"rows" integer NOT NULL,
	"newest" bigint NOT NULL,
	"stamp" text NOT NULL,
	"summary" "bytea" NOT NULL
);
--> statement-breakpoint
ALTER TABLE "checkpoints" ADD CONSTRAINT "checkpoints_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;