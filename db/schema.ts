export { identities, passwordResets, secrets, signIns, throttles, users } from "./tables/accounts";
export * from "./tables/attempts";
export * from "./tables/instance";
export * from "./tables/learning";
export * from "./tables/organisations";
export * from "./tables/panels";
export * from "./tables/results";
export * from "./tables/sittings";
