CREATE TABLE "reserved_items" (
	"item_id" text PRIMARY KEY NOT NULL,
	"reserved_at" timestamp with time zone DEFAULT now() NOT NULL
);
