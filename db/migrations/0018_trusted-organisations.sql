CREATE TABLE "trusted_organisations" (
	"org_id" uuid PRIMARY KEY NOT NULL
);
--> statement-breakpoint
ALTER TABLE "trusted_organisations" ADD CONSTRAINT "trusted_organisations_org_id_organisations_id_fk" FOREIGN KEY ("org_id") REFERENCES "public"."organisations"("id") ON DELETE cascade ON UPDATE no action;