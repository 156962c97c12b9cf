import { config } from "zod";

// zod tries `new Function` as it makes an object schema, which the content security policy refuses and reports.
// Browser code imports this ahead of any schema.
if (typeof window !== "undefined") config({ jitless: true });
